// The Quantity of Kubernetes (k8s.io/apimachinery/pkg/api/resource), as a count of bytes.
import { getOwn } from "../../core/inspect.js";
import { type Exact, readExact } from "../numbers/exact.js";
import { largestUnit } from "./express.js";
import { BITS_IN, type Unit, unitNamed, unitsIn } from "./units.js";

// `1E3` is a thousand, and `1E` an exabyte.
const QUANTITY = /^(\+?(?:\d+(?:\.\d*)?|\.\d+))(?:([eE][+-]?\d+)|([num])|(k|[MGTPE]|[KMGTPE]i))?$/;

const FRACTIONS = { n: "e-9", u: "e-6", m: "e-3" };

/** The amount and unit of a Quantity, or `undefined` for other text. The amount is a reason if it is too long. */
export function splitQuantity(text: string): [amount: Exact | "length", unit: Unit] | undefined {
  const [, digits, exponent = "", fraction = "", prefix = ""] = QUANTITY.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const amount = readExact(digits + (getOwn(FRACTIONS, fraction) ?? exponent)) as Exact | "length";
  return [amount, unitNamed(`${prefix.replace("k", "K")}B`) as Unit];
}

/** A count of bytes as a Quantity, in the largest unit that divides it. */
export function writeQuantity(bytes: bigint): string {
  const bits = bytes * BITS_IN.byte;
  const units = unitsIn("byte", "both").filter(({ name }) => !/^[ZY]/.test(name));
  const unit = largestUnit(bits, units, (candidate) => bits % candidate.bits === 0n);
  return `${bits / unit.bits}${unit.name === "KB" ? "k" : unit.name.slice(0, -1)}`;
}
