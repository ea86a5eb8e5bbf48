import { parse } from "tldts";
import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, FLAG, factoryOptions, resolveOptions } from "../../core/options.js";
import { problem } from "../../core/problem.js";
import type { Infer, Type, WrapperType } from "../../core/type.js";
import { isNumeric, NAMED_KINDS, type Named, nameIn, withHostRule } from "./host-rule.js";
import { suffixWording } from "./suffix-issue.js";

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

/** The type that `withKnownSuffix` gives. */
export interface KnownSuffixType<T extends Type, Value = Infer<T>> extends WrapperType<T, Value, "unknown_suffix"> {}

/**
 * Splits the name in a parsed value at its public suffix.
 * @example
 * domainParts(domain().parseOrThrow("www.example.co.uk")).registrable; // => "example.co.uk"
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
 * withKnownSuffix(publicEmail()).accepts("ana@example.con"); // => false
 */
export function withKnownSuffix<T extends Type<Named>, const Name extends string = never>(
  type: T,
  options?: CommonOptions<"unknown_suffix", Name>,
): KnownSuffixType<T, WithBrand<Infer<T>, Name>>;
export function withKnownSuffix(type: Type, given?: CommonOptions<"unknown_suffix">): Type {
  return withHostRule(type, {
    kind: "withKnownSuffix",
    options: factoryOptions("withKnownSuffix", given, {}),
    kinds: NAMED_KINDS,
    holds: hasKnownEnding,
    broken: problem(suffixWording, "unknown_suffix"),
  });
}

function split(name: string, allowPrivateDomains: boolean): DomainParts {
  if (isNumeric(name)) return { suffix: undefined, registrable: undefined, subdomain: undefined, isKnown: false };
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
