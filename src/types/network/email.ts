import type { WithBrand } from "../../core/brand.js";
import type { Messages } from "../../core/issue.js";
import { textOfModel } from "../../core/model.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  Must,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  type Proven,
  policyCheck,
} from "../../core/policy.js";
import { type HintWording, Problem, problem, toIssue, type Wording } from "../../core/problem.js";
import { type Failure, failure, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import type { InForce, Narrowing, ShownAs } from "../in-force.js";
import { slipExplainer } from "../slips.js";
import { nameCause, splitName } from "./display-name.js";
import { Email } from "./email-model.js";
import { hostReasonsAbout } from "./endpoint.js";
import type { Host } from "./host-model.js";
import { type HostPolicies, hostCheck, type ProvenHostKind } from "./host-policies.js";
import { type EmailReason, joinMailbox, readMailbox, splitMailbox, writeMailDomain } from "./mailbox.js";
import { NON_ASCII } from "./name.js";
import { plainEmail } from "./plain-email.js";

type OwnPolicy = "comment" | "quoted" | "non_ascii";
type Hint = "mailto_prefix" | "several_emails" | "display_name" | "unquoted_name" | "email_space" | "email_comma";

/** The codes of `email`. */
export type EmailCode =
  "wrong_type" | "invalid_email" | PolicyCode<OwnPolicy | "ip" | "local" | "at_least_two_labels" | "idn">;

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<OwnPolicy> {
    invalid_email: { readonly reason: EmailReason };
  }
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the codes that only `email` has. */
export const emailWording: Wording<"invalid_email" | PolicyCode<OwnPolicy>> = {
  invalid_email: {
    ...hostReasonsAbout("the part after the @"),
    invisible: "has an invisible character",
    missing_at: "must have an @",
    comment: "has a broken or misplaced comment in parentheses",
    quotes: "has broken or misplaced quotes",
    local_empty: "the part before the @ must not be empty",
    local_character: "the part before the @ has a character that is not allowed",
    local_dot: "the part before the @ has a dot at either end or two in a row",
    local_length: "the part before the @ must have at most 64 bytes",
    bare_ip: "must have an IP address in the form [192.0.2.1] or [IPv6:2001:db8::1]",
    length: "must have at most 254 bytes",
  },
  comment_required: "must include a comment",
  comment_disallowed: "must not include a comment",
  quoted_required: "the part before the @ must be in quotes",
  quoted_disallowed: "the part before the @ must not be in quotes",
  non_ascii_required: "the part before the @ must have a character outside ASCII",
  non_ascii_disallowed: "the part before the @ must not have a character outside ASCII",
};

/** The words for the slips in an email address. */
export const emailHints: HintWording<Hint> = {
  mailto_prefix: "must not have the prefix mailto:",
  several_emails: "must be one address, not a list",
  display_name: "must not have a name or angle brackets; the option displayName takes those",
  unquoted_name: "must have quotes around a name with punctuation",
  email_space: "must not have a space",
  email_comma: "has a comma where a dot may be meant",
};

/** The options of `email`. */
export interface EmailOptions<Name extends string = string>
  extends CommonOptions<EmailCode, Name>,
    Pick<HostPolicies, "ip" | "local" | "atLeastTwoLabels" | "idn"> {
  /** A comment in parentheses, as in `ana(work)@example.com`. */
  readonly comment?: Policy | undefined;
  /** A local part that is written in quotes, whether or not it needs them. */
  readonly quoted?: Policy | undefined;
  /** A character outside ASCII in the local part (RFC 6531). */
  readonly nonAscii?: Policy | undefined;
  /** A name before the address, as in `Ana Silva <ana@example.com>`. Default `Disallow`. */
  readonly displayName?: Permission | undefined;
}

/** What `fromParts` makes an email address from. */
export interface EmailParts {
  /** The content, without quotes or escapes. */
  readonly localPart: string;
  /** A domain name or an IP address, without a port. */
  readonly host: string | Host;
}

/** The type that `email` gives. */
export interface EmailType<Value = Email> extends Type<Value, EmailCode, string> {
  /**
   * Makes an address from its parts, with quotes and brackets where they are needed, under the type's policies.
   * @example
   * const result = email().fromParts({ localPart: "a b", host: "::1" });
   * result.ok && result.value.text; // => '"a b"@[IPv6:::1]'
   */
  fromParts(this: void, parts: EmailParts): Result<Value, EmailCode>;
}

/** The value of `publicEmail()`. */
export interface PublicEmail extends Email {
  readonly host: Host & { readonly kind: "domain"; readonly isLocal: false };
}

type Value<Given, Default extends Policy, I extends Policy, L extends Policy> = Email &
  ProvenHostKind<InForce<Given, "ip", I, Default>> &
  Proven<
    InForce<Given, "local", L, Default>,
    { readonly host: { readonly isLocal: true } },
    { readonly host: { readonly isLocal: false } }
  >;

const RULES: OptionRules<EmailOptions> = {
  comment: POLICY,
  quoted: POLICY,
  nonAscii: POLICY,
  ip: POLICY,
  local: POLICY,
  atLeastTwoLabels: POLICY,
  idn: POLICY,
  displayName: PERMISSION,
};

/**
 * An email address: all that RFC 5321 and RFC 6531 allow. For a sign-up form, see `publicEmail`.
 * @example
 * email().parseOrThrow("Ana@Example.COM").text; // => "Ana@example.com"
 */
export function email<
  const Name extends string = never,
  I extends Policy = Allow,
  L extends Policy = Allow,
  Given = unknown,
>(
  ...options: Narrowing<EmailOptions<Name>, { ip: I; local: L }, Given>
): EmailType<WithBrand<Value<Given, Allow, I, L>, Name>>;
export function email(options?: EmailOptions): EmailType {
  return emailType("email", options);
}

/** `email` for input from the public: no comment, quotes, IP address or local host, and at least two labels. */
export function publicEmail<
  const Name extends string = never,
  I extends Policy = Disallow,
  L extends Policy = Disallow,
  Given = unknown,
>(
  ...options: Narrowing<EmailOptions<Name>, { ip: I; local: L }, Given>
): EmailType<WithBrand<ShownAs<Value<Given, Disallow, I, L>, PublicEmail>, Name>>;
export function publicEmail(options?: EmailOptions): EmailType {
  const host = { ip: Disallow, local: Disallow, atLeastTwoLabels: Must } as const;
  return emailType("publicEmail", options, { comment: Disallow, quoted: Disallow, ...host });
}

function emailType(factory: string, given: EmailOptions | undefined, preset?: EmailOptions): EmailType {
  const defaults = Object.fromEntries(Object.keys(RULES).map((name) => [name, Allow]));
  const options = factoryOptions(factory, given, RULES, { ...defaults, displayName: Disallow, ...preset });
  const checkComment = policyCheck(emailWording, "comment", options.comment);
  const checkQuoted = policyCheck(emailWording, "quoted", options.quoted);
  const checkNonAscii = policyCheck(emailWording, "non_ascii", options.nonAscii);
  const checkHost = hostCheck<EmailCode>(factory, options);
  const { respell, verdict } = plainEmail(options, invalid);
  const takesName = options.displayName === Allow;

  function validate(text: string): Email | Problem<EmailCode> {
    const plain = respell(text);
    return typeof plain === "string" ? new Email(plain) : (plain ?? read(text));
  }

  function read(text: string): Email | Problem<EmailCode> {
    const [name, mailbox] = takesName ? splitName(text) : [undefined, text];
    const sides = (name && nameCause(name)) || splitMailbox(mailbox);
    if (typeof sides === "string") return invalid(sides);
    const host = readMailbox(sides[0][1], sides[1][1]);
    if (typeof host === "string") return invalid(host);
    const [[beforeLocal, local, afterLocal], [beforeDomain, domain, afterDomain]] = sides;
    const canonical = `${beforeLocal}${local}${afterLocal}@${beforeDomain}${writeMailDomain(host)}${afterDomain}`;
    return (
      checkComment(mailbox.length > local.length + 1 + domain.length) ??
      checkQuoted(local.startsWith('"')) ??
      checkNonAscii(NON_ASCII.test(local)) ??
      checkHost(host) ??
      new Email(name === undefined ? canonical : `${name}<${canonical}>`)
    );
  }

  function fromParts({ localPart, host }: EmailParts): Result<Email, EmailCode> {
    const name = textOfModel(host) ?? host;
    if (typeof localPart !== "string" || typeof name !== "string") return type.parse(undefined);
    // The parser would take a parenthesis for a comment, which is no part of a host.
    if (!name.includes("(")) return type.parse(joinMailbox(localPart, name));
    return failure([toIssue(invalid("character"), [], options.messages as Messages)]) as Failure<EmailCode>;
  }

  const accepts = (text: string): boolean => verdict(text) ?? !(read(text) instanceof Problem);
  const explain = slipExplainer(
    emailHints,
    {
      mailto_prefix: /^mailto:/i,
      // An address before a space and angle brackets is a display name.
      several_emails: /@[^@,; ">]+(?! [^,;]*<)[,; >][^@"]*@/,
      display_name: !takesName && /<[^<]*>$/,
      unquoted_name: takesName && /^[^"<,:;@()[\]]*[,:;@()[\]][^"<]*</,
      email_space: /^(?=[^ "(<]* [^"(<]*$).*?@/,
      email_comma: /^(?=[^",(<]*,[^"(<]*$).*?@/,
    },
    /[ ,:;<]/,
  );
  const type: EmailType = modelType<EmailType>(
    { kind: "email", options, model: Email, validate, accepts, explain },
    { fromParts },
  );
  return type;
}

function invalid(reason: EmailReason): Problem<"invalid_email"> {
  return problem(emailWording, "invalid_email", { reason });
}
