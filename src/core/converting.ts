// Apart from `primitive`, so that a bundle of types that only read text does not pay for it.
import type { InputKind, Kind } from "./kind.js";
import { CONVERTED, NEVER, type Parser } from "./parser.js";
import { type PrimitiveSpec, primitive, type Reader, type Validator } from "./primitive.js";
import { REJECTED } from "./run.js";
import type { Type } from "./type.js";

/** What makes one primitive of numbers or booleans differ from another. */
export interface ConvertingSpec<T extends Type> extends Omit<PrimitiveSpec<T>, "amend"> {
  /** The kinds of input that it converts. */
  readonly converts?: readonly Kind[];
  /** See `Parser.readNumeral`. */
  readonly validateNumeral?: Validator<string, T>;
  /** See `Parser.withoutText`. */
  readonly withoutText?: () => Type;
}

/** A primitive that also reads other kinds of input than its own, or a document's number by its digits. */
export function convertingPrimitive<T extends Type>(spec: ConvertingSpec<T>, helpers?: Omit<T, keyof Type>): T {
  const { validate, validateNumeral, validateSpelling, withoutText } = spec;
  const converts: readonly InputKind[] = spec.converts ?? [];

  // A union prefers the member that converts least.
  const counting =
    <Input>(read: Reader<Input>, kind?: Kind): Reader<Input> =>
    (input, run) => {
      const value = read(input, run);
      if (run.tally && value !== REJECTED && converts.includes(kind ?? kindOfAccepted(input))) run.tally.conversions++;
      return value;
    };

  const amend: PrimitiveSpec<T>["amend"] = ({ fit }, readBy): Partial<Parser> => ({
    read: counting(readBy(validate)),
    readNumeral: validateNumeral && counting(readBy(validateNumeral), "number"),
    readSpelling: validateSpelling && counting(readBy(validateSpelling)),
    fit: (kind) => (fit(kind) === NEVER && converts.includes(kind) ? CONVERTED : fit(kind)),
    withoutText,
  });
  return primitive({ ...spec, amend }, helpers);
}

// The only objects that these types accept are models and dates, which count as strings. `kindOf` would say the same,
// but adds 0.1 KB to a bundle.
function kindOfAccepted(input: unknown): InputKind {
  return typeof input === "bigint" ? "number" : typeof input === "object" ? "string" : (typeof input as InputKind);
}
