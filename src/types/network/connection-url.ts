import type { WithBrand } from "../../core/brand.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { type ConnectionUrlReason, readConnection } from "./connection.js";
import { ConnectionUrl } from "./connection-url-model.js";
import { hostReasonsAbout } from "./endpoint.js";
import { hrefOf, hrefWording, SCHEMES, urlReasons } from "./href.js";
import { urlHints } from "./url-hints.js";

/** The codes of `connectionUrl`. */
export type ConnectionUrlCode = "wrong_type" | "invalid_connection_url" | "wrong_scheme";

type Hint = "jdbc_prefix" | "key_value_pairs" | "unfilled_variable" | "socket_as_host";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_connection_url: { readonly reason: ConnectionUrlReason };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the code that only `connectionUrl` has. */
export const connectionUrlWording: Wording<"invalid_connection_url"> = {
  invalid_connection_url: {
    ...hostReasonsAbout("a host"),
    length: urlReasons.length,
    white_space: urlReasons.white_space,
    missing_scheme: "must start with a scheme, such as postgres://",
    slashes: "must have two slashes after the scheme, as in postgres://",
    delimiter: "has a # or an @ that must be escaped, as %23 or %40",
    escape: "has a % that starts no valid escape: write it as %25",
  },
};

/** The words for the slips in a connection URL. */
export const connectionUrlHints: HintWording<Hint> = {
  jdbc_prefix: "must not start with jdbc:",
  key_value_pairs: "must be a URL such as postgres://host/name, not a list of key=value pairs",
  unfilled_variable: "has the name of a variable where its value is due",
  socket_as_host: "must give the path of a socket in its query, not as a host",
};

/** The options of `connectionUrl`. */
export interface ConnectionUrlOptions<Name extends string = string> extends CommonOptions<ConnectionUrlCode, Name> {
  /** The schemes to take, without their colons. Without it any is taken. */
  readonly schemes?: readonly string[] | undefined;
}

/** The type that `connectionUrl` gives. */
export interface ConnectionUrlType<Value = ConnectionUrl> extends Type<Value, ConnectionUrlCode, string> {}

const SLIPS = {
  jdbc_prefix: /^jdbc:/i,
  key_value_pairs: /^[\w ]+=/,
  unfilled_variable: /\$\{\w+\}/,
  unescaped_password: /^[^:]+:\/\/[^:/?#[]*:(?!\d+[/?][^=@#]*=)(?:[^/?#@]*[/?#][^@]*|[^/?#@]*@[^/?#]*#[^@]*)@/,
  socket_as_host: /^[^:]+:\/\/(?:[^/@]*@)?%2F/i,
};

/**
 * The address of a database or a broker, with no host, one or several. `text` holds the password, so see `secret`.
 * @example
 * const value = connectionUrl().parseOrThrow("mongodb://app:p%40ss@a.example.com:27017,b.example.com/shop");
 * value.password; // => "p@ss"
 * value.hosts.length; // => 2
 */
export function connectionUrl<const Name extends string = never>(
  options?: ConnectionUrlOptions<Name>,
): ConnectionUrlType<WithBrand<ConnectionUrl, Name>>;
export function connectionUrl(given?: ConnectionUrlOptions): ConnectionUrlType {
  const options = factoryOptions("connectionUrl", given, { schemes: SCHEMES });
  const schemes = options.schemes && Object.freeze(options.schemes.map((scheme) => scheme.toLowerCase()));

  function validate(text: string): ConnectionUrl | Problem<ConnectionUrlCode> {
    const parts = readConnection(text);
    if (typeof parts === "string") return problem(connectionUrlWording, "invalid_connection_url", { reason: parts });
    if (schemes && !schemes.includes(parts.scheme)) return problem(hrefWording, "wrong_scheme", { expected: schemes });
    return new ConnectionUrl(text, parts);
  }

  return modelType<ConnectionUrlType>({
    kind: "connectionUrl",
    options,
    model: ConnectionUrl,
    validate,
    explain: slipExplainer({ ...urlHints, ...connectionUrlHints }, SLIPS),
    textOfObject: hrefOf,
    isSecret: true,
  });
}
