import { date, domain, object } from "proofmark";
import { fromCsv, toCsv } from "proofmark/csv";
import { domainParts, withKnownSuffix } from "proofmark/suffix";
import { fromToml, toToml } from "proofmark/toml";
import { fromYaml, fromYamlAll, toYaml } from "proofmark/yaml";

export const Site = object({ name: withKnownSuffix(domain(), { brand: "Known" }), since: date() });
const site = Site.parseOrThrow({});

export const parts = domainParts(site.name);
export const read = [fromYaml(Site, ""), fromYamlAll(Site, ""), fromToml(Site, ""), fromCsv(Site, "")] as const;
export const written = [toYaml(Site, site), toToml(Site, site), toCsv(Site, [site])];
