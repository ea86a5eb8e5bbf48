import { parse } from "tldts";
import type { WithBrand } from "../../core/brand.js";
import { wrapper } from "../../core/composite.js";
import type { Messages } from "../../core/issue.js";
import { textOfModel } from "../../core/model.js";
import { type CommonOptions, demand, FLAG, factoryOptions, resolveOptions } from "../../core/options.js";
import { problem } from "../../core/problem.js";
import { REJECTED, report, step } from "../../core/run.js";
import type { Infer, InferCode, InferWire, Type } from "../../core/type.js";
import type { Domain } from "./domain-model.js";
import type { Email } from "./email-model.js";
import type { Host } from "./host-model.js";
import { suffixWording } from "./suffix-issue.js";
import type { HttpFtpUrl } from "./url-model.js";

/** A model with a name in it. */
export type Named = Domain | Host | Email | HttpFtpUrl;

/** A name, split at its public suffix. The parts are in ASCII, and an IP address has none. */
export interface DomainParts {
  /** The part under which anyone can register a name: `co.uk`. If no rule of the list fits, the last label. */
  readonly suffix: string | undefined;
  /** The suffix and one more label: `example.co.uk`. */
  readonly registrable: string | undefined;
  /** The labels before that: `www`. */
  readonly subdomain: string | undefined;
  /** Does `suffix` come from a rule of the list? */
  readonly isKnown: boolean;
}

/** The options of `domainParts`. */
export interface DomainPartsOptions {
  /** Whether the list's private section, with suffixes such as `github.io`, counts. Default `true`. */
  readonly private?: boolean | undefined;
}

const NAMED_KINDS = ["domain", "host", "email", "httpUrl", "httpFtpUrl"];

/**
 * Splits the name in a parsed value at its public suffix.
 * @example
 * domainParts(domain().parseOrThrow("www.example.co.uk")).registrable; // "example.co.uk"
 */
export function domainParts(value: Named, options?: DomainPartsOptions): DomainParts {
  const resolved = resolveOptions("domainParts", options, { private: FLAG }, { private: true });
  const name = nameIn(value);
  if (name === undefined) throw new TypeError("domainParts takes a parsed Domain, Host, Email or HttpUrl");
  return split(name, resolved.private);
}

/**
 * Rejects an IP address, and a name whose top-level domain is not in the Public Suffix List, with `unknown_suffix`.
 * @example
 * withKnownSuffix(publicEmail()).parse("ana@example.con"); // unknown_suffix
 */
export function withKnownSuffix<T extends Type<Named>, const Name extends string = never>(
  type: T,
  options?: CommonOptions<"unknown_suffix", Name>,
): Type<WithBrand<Infer<T>, Name>, InferCode<T> | "unknown_suffix", InferWire<T>>;
export function withKnownSuffix(type: Type, given?: CommonOptions<"unknown_suffix">): Type {
  const options = factoryOptions("withKnownSuffix", given, {});
  const unknown = problem(suffixWording, "unknown_suffix");
  return wrapper("withKnownSuffix", type, options, (inner) => {
    const canHaveName = inner.role === "wrapper" || NAMED_KINDS.includes(inner.definition.kind);
    demand(canHaveName, "withKnownSuffix", `expected one of these types: ${NAMED_KINDS.join(", ")}`);
    return {
      around: (changed) => withKnownSuffix(changed as Type<Named>, options),
      read(input, run) {
        const value = step(inner, input, run);
        return value === REJECTED || hasKnownEnding(value) ? value : report(run, unknown, options.messages as Messages);
      },
      is: (value, run) => inner.is(value, run) && hasKnownEnding(value),
    };
  });
}

function nameIn(value: unknown): string | undefined {
  if (textOfModel(value) === undefined) return undefined;
  const { name } = ((value as Email).host ?? value) as Partial<Host>;
  return name;
}

function split(name: string, allowPrivateDomains: boolean): DomainParts {
  // Of canonical hosts, only an address has a colon or ends in a number.
  if (/:|\.\d+$/.test(name)) return { suffix: undefined, registrable: undefined, subdomain: undefined, isKnown: false };
  const parts = parse(name, { allowPrivateDomains, extractHostname: false, detectIp: false });
  return {
    suffix: parts.publicSuffix ?? undefined,
    registrable: parts.domain ?? undefined,
    subdomain: parts.subdomain || undefined,
    isKnown: parts.isIcann === true || parts.isPrivate === true,
  };
}

// A few top-level domains are listed only with a second label (co.za, *.ck). The label "co" finds those too.
function hasKnownEnding(value: unknown): boolean {
  const name = nameIn(value);
  return name !== undefined && split(`co.${name.slice(name.lastIndexOf(".") + 1)}`, false).isKnown;
}
