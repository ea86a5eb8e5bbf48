import { FLAG, resolveOptions } from "../../core/options.js";
import { toResult, wrongType } from "../../core/primitive.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import { type Family, readUnit, type SizeUnit } from "./units.js";

/** The codes of `parseUnit`. */
export type UnitCode = "wrong_type" | "invalid_unit";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_unit: { readonly reason: "empty" | "unit" };
  }
}

/** The words for text that is not a unit. */
export const unitWording: Wording<"invalid_unit"> = {
  invalid_unit: { empty: "must not be empty", unit: "must be a unit such as KB, MiB or Mbit" },
};

/** The options of `parseUnit`. */
export interface ParseUnitOptions {
  /** Reads a lower-case `b` as bytes. `bit` always means bits. Default `true`. */
  readonly ignoreCase?: boolean | undefined;
  /** What a bare prefix such as `Mi` counts. Default `"byte"`. */
  readonly prefer?: "byte" | "bit" | undefined;
}

const RULES = { ignoreCase: FLAG, prefer: ["byte", "bit"] };

/**
 * Reads a unit of size as people write it, and gives its canonical name.
 * @example
 * parseUnit("kb"); // => { ok: true, value: "KB" }
 * parseUnit("Mi", { prefer: "bit" }); // => { ok: true, value: "Mib" }
 */
export function parseUnit(text: unknown, options?: ParseUnitOptions): Result<SizeUnit, UnitCode> {
  const { ignoreCase, prefer } = resolveOptions("parseUnit", options, RULES, { ignoreCase: true, prefer: "byte" });
  return toResult(validate(text, prefer, ignoreCase), undefined) as Result<SizeUnit, UnitCode>;
}

function validate(text: unknown, bare: Family, ignoreCase: boolean): SizeUnit | Problem<UnitCode> {
  if (typeof text !== "string") return wrongType("string");
  if (text === "") return problem(unitWording, "invalid_unit", { reason: "empty" });
  return readUnit(text, bare, ignoreCase)?.name ?? problem(unitWording, "invalid_unit", { reason: "unit" });
}
