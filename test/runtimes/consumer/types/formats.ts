import { date, domain, object } from "proofmark";
import { csvRows, fromCsv, toCsv } from "proofmark/csv";
import { fromRson, toRson } from "proofmark/rson";
import { domainParts, withKnownSuffix } from "proofmark/suffix";
import { fromToml, toToml } from "proofmark/toml";
import { fromYaml, fromYamlAll, toYaml } from "proofmark/yaml";

export const Site = object({ name: withKnownSuffix(domain(), { brand: "Known" }), since: date() });
const site = Site.parseOrThrow({});

export const parts = domainParts(site.name);
export const read = [fromYaml(Site, ""), fromYamlAll(Site, ""), fromToml(Site, ""), fromCsv(Site, "")] as const;
export const further = [fromRson(Site, ""), csvRows(Site, new Blob([]).stream())] as const;
export const written = [toYaml(Site, site), toRson(Site, site), toToml(Site, site), toCsv(Site, [site])];
