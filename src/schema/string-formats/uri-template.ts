// RFC 6570, section 2, with the erratum that allows an apostrophe in a literal.
import { BAD_ESCAPE, PRIVATE_CHARS, UCS_CHARS } from "./uri.js";

const NOT_LITERAL = /* @__PURE__ */ new RegExp(`[^\\w!#-;=?@[\\]~${UCS_CHARS}${PRIVATE_CHARS}]`, "u");
const EXPRESSION = /\{([^{}]*)\}/;
const OPERATOR = /^[+#./;?&=,!@|]/;
const VARIABLE = /^[\w%.]+(?:\*|:[1-9]\d{0,3})?$/;
const MISPLACED_DOT = /^\.|\.(?![\w%])/;

/** Is this a URI Template, of any level? */
export function isUriTemplate(text: string): boolean {
  // Splitting on a group gives literals and expressions in turn.
  const isPart = (part: string, index: number): boolean => (index % 2 ? isExpression(part) : !NOT_LITERAL.test(part));
  return !BAD_ESCAPE.test(text) && text.split(EXPRESSION).every(isPart);
}

function isExpression(expression: string): boolean {
  const variables = expression.replace(OPERATOR, "").split(",");
  return variables.every((variable) => VARIABLE.test(variable) && !MISPLACED_DOT.test(variable));
}
