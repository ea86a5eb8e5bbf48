import type { DocumentSpec } from "../document-type.js";
import { explain } from "./explain.js";
import type { Node } from "./node.js";
import { Verdicts } from "./verdict.js";

/** The two ways to validate data. */
export type Checks = Pick<DocumentSpec, "accepts" | "check">;

/** The quick verdict of a schema, and the slower check that names each problem. */
export function checksOf(root: Node): Checks {
  const verdicts = new Verdicts();
  return {
    accepts: (data) => verdicts.during(() => verdicts.holds(root, data)),
    check: (data, reporter) => verdicts.during(() => explain(root, data, verdicts.holds, reporter)),
  };
}
