// What the rest of the library may ask a type about itself. Each factory answers once, and `wrapper` forwards.
import type { Messages, Path } from "./issue.js";
import type { Parser } from "./parser.js";
import type { Run } from "./run.js";
import type { Type } from "./type.js";

/** The questions that every parser answers. */
export interface Questions {
  /** Who else reads this same input? A wrapper's inner type, or the members of a union. */
  delegates(): readonly Type[];
  /** Which parser and wire path does a key of this value lead to? The value may be incomplete or absent. */
  partAt(key: string | number, value: unknown): Part | undefined;
  /** What does it mean that no value was given? */
  absence(): Absence;
  /** By what data do two values compare? Its parts go through `identities`. */
  identify(value: unknown, identities: Identities): unknown;
  /** Is the value that of an `object` type, unchanged? */
  objectView(): ObjectView | undefined;
}

/** One part of a value. */
export interface Part {
  readonly parser: Parser;
  /** The way to the part on the wire. */
  readonly path: Path;
}

/** How a type treats the lack of a value. Whether it may be absent at all is `fit("undefined")`. */
export interface Absence {
  /** It has its own result for an absent value, so a format must put nothing in that value's place. */
  readonly isOptional?: boolean | undefined;
  /** It asks for `null`, so a blank can mean that. Taking `null` among all else, as `unknown` does, is not asking. */
  readonly isNullable?: boolean | undefined;
  /** Its empty value, which a form has no way to send. */
  readonly empty?: "false" | "list" | "object" | "record" | undefined;
  /** Its `encode` may give `undefined`. */
  readonly mayBeOmitted?: boolean | undefined;
  /** The user's messages that word its absence. */
  readonly messages?: Messages | undefined;
}

/** Gives the data by which the parts of a value compare. */
export interface Identities {
  of(parser: Parser, part: unknown): unknown;
  /** For asking `is`. */
  readonly run: Run;
}

/** The `object` type under any rules and annotations. */
export interface ObjectView {
  readonly object: Type;
  readonly hasRules: boolean;
}

/** The answers of a type that has no other type inside it. */
export function leafAnswers(messages?: Messages, absence?: Absence): Questions {
  const answer = { ...absence, messages: missingIn(messages) };
  return {
    delegates: () => [],
    partAt: () => undefined,
    absence: () => answer,
    identify: (value) => value,
    objectView: () => undefined,
  };
}

/** These messages, if they word an absent value. */
export function missingIn(messages: Messages | undefined): Messages | undefined {
  return messages?.missing === undefined ? undefined : messages;
}
