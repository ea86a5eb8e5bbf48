import type { PhoneNumber, CountryCode as Region } from "libphonenumber-js/max";
import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";

/** The two-letter code of a region that has a numbering plan, such as `"GB"`. */
export type CountryCode = Region;

/** The ways in which `format` writes a phone number. */
export type PhoneStyle = "national" | "international" | "rfc3966";

/** What a number is for, by its numbering plan. */
export type PhoneNumberType =
  | "fixed_line"
  | "mobile"
  | "fixed_line_or_mobile"
  | "toll_free"
  | "premium_rate"
  | "shared_cost"
  | "voip"
  | "personal_number"
  | "pager"
  | "uan"
  | "voicemail";

/** A valid phone number. */
export class Phone extends Model {
  /** E.164, then `;ext=` and the extension if there is one. */
  readonly text: Brand<string, "Phone">;
  readonly #number: PhoneNumber;

  constructor(number: PhoneNumber) {
    super();
    this.text = (number.ext ? `${number.number};ext=${number.ext}` : number.number) as Brand<string, "Phone">;
    this.#number = number;
  }

  /** A `+`, the calling code and the national number, without the extension. */
  get e164(): string {
    return this.#number.number;
  }

  /** The region's two-letter code, or `undefined` for a number that has none, such as one under +800. */
  get country(): CountryCode | undefined {
    return this.#number.country;
  }

  /** The digits of the country's calling code, such as `"44"`. */
  get callingCode(): string {
    return this.#number.countryCallingCode;
  }

  /** The digits of `e164` after the calling code. */
  get national(): string {
    return this.#number.nationalNumber;
  }

  /** The digits of the extension, as written. */
  get extension(): string | undefined {
    return this.#number.ext;
  }

  /** What the number's range is for. Where a plan does not tell the two apart, it is `"fixed_line_or_mobile"`. */
  get type(): PhoneNumberType | undefined {
    return this.#number.getType()?.toLowerCase() as PhoneNumberType | undefined;
  }

  /**
   * The number as people write it, or as a `tel:` URI, with its extension.
   * @example
   * phone().parseOrThrow("+442079460958").format("national"); // => "020 7946 0958"
   */
  format(style: PhoneStyle): string {
    if (style === "national") return this.#number.formatNational();
    if (style === "international") return this.#number.formatInternational();
    if (style === "rfc3966") return this.#number.getURI();
    throw new RangeError("style must be national, international or rfc3966");
  }
}
