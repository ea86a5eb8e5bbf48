import { MAX_SCALAR_LENGTH } from "../core/limits.js";

const WHOLE = /^-?\d+$/;

/** Whole digits past this many characters, a sign included, are never in the safe range. */
const SAFE_LENGTH = 17;

/**
 * A number, boolean or null of a document whose spelling may matter to a type. A document's tree is plain data with these
 * among its leaves.
 */
export class Scalar {
  /** A number by its digits in JSON's grammar, or else the value itself. */
  declare readonly content: string | number | boolean | null;
  /** The text for a type that reads only strings, in a format that lets it have that. */
  declare readonly written: string | undefined;

  constructor(content: Scalar["content"], written?: string) {
    this.content = content;
    this.written = written;
  }
}

/** RSON's `None`: null, but absent under `optional`. */
export const NONE: Scalar = /* @__PURE__ */ new Scalar(null);

/**
 * What a scalar is to a type that does not read digits. A number is the nearest double, but a whole one past the safe
 * range is a bigint. One that is too large for both is `undefined`.
 */
export function plainValueOf({ content }: Scalar): number | bigint | boolean | null | undefined {
  if (typeof content !== "string") return content;
  const isWhole = content.length <= MAX_SCALAR_LENGTH && WHOLE.test(content);
  if (isWhole && (content.length > SAFE_LENGTH || !Number.isSafeInteger(Number(content)))) return BigInt(content);
  const value = Number(content);
  return Number.isFinite(value) ? value : undefined;
}

const LOOSE_DECIMAL = /^(?:\+|(-))?0*(\d*)(?:\.(\d*))?(.*)$/s;

/** A finite number of YAML or TOML in JSON's grammar: `+007.` is `7`, and `0x1F` is `31`. */
export function numeralOf(written: string): string {
  if (/^0[xob]/.test(written)) {
    // Changing the base takes more than linear time, and no type takes a number that long.
    return written.length > MAX_SCALAR_LENGTH ? "9".repeat(written.length) : String(BigInt(written));
  }
  const [, sign = "", whole, fraction, exponent] = LOOSE_DECIMAL.exec(written) as RegExpExecArray;
  return `${sign}${whole || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
}
