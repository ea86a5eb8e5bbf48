// The source of `accepts`. Each piece is statements that return false, or else run on.
import type { Parser } from "../../core/parser.js";
import type { Plan, Slot } from "./plan.js";
import { type Namer, plainListSource, plainObjectSource, quote, takenSource } from "./snippets.js";

/** How many fields of inner objects one function may take in. It bounds the source where types are used many times. */
const MAX_INLINED_FIELDS = 64;

/**
 * The body of a function of `v0`. Inner objects and lists that `planOf` knows are written out in it, rather than called
 * (17 against 27 ns for a plain nested object).
 */
export function acceptsSource(root: Plan, nameOf: Namer, planOf: (parser: Parser) => Plan | undefined): string {
  let room = MAX_INLINED_FIELDS;

  function whole(plan: Plan, level: number): string {
    const [name, inner] = [`v${level}`, `v${level + 1}`];
    const otherwise = `if (!isPlain) { if (!${nameOf(plan)}.accepts(${name})) return false; } else`;
    if ("item" in plan) {
      return `${plainListSource(plan, name)}
        ${otherwise} for (let index = 0; index < length; index++) {
          const ${inner} = ${name}[index];
          ${part(plan.item, level + 1, true)}
        }`;
    }
    const field = ({ wireName, parser, mayBeAbsent }: Slot): string =>
      `{ const ${inner} = ${name}[${quote(wireName)}]; ${part(parser, level + 1, mayBeAbsent)} }`;
    return `${plainObjectSource(plan, name)}
      ${otherwise} {
        ${cheapFirst(plan.slots).map(field).join("\n")}
        ${plan.acceptsRest ? `if (!${nameOf(plan)}.acceptsRest(${name})) return false;` : ""}
      }`;
  }

  function part(parser: Parser, level: number, mayBeAbsent: boolean): string {
    const name = `v${level}`;
    const plan = room > 0 ? planOf(parser) : undefined;
    if (plan) room -= "item" in plan ? 1 : plan.slots.length;
    if (plan && room >= 0) return whole(plan, level);
    const isPresent = mayBeAbsent ? "" : `${name} !== undefined && `;
    return `if (!(${takenSource(parser, name)} || ${isPresent}${nameOf(parser)}.accepts(${name}))) return false;`;
  }

  return `${whole(root, 0)}\nreturn true;`;
}

// Fields that need no call can spare a rejected record its patterns (285 against 330 ns).
function cheapFirst(slots: readonly Slot[]): Slot[] {
  return [...slots].sort((one, other) => Number(!one.parser.keeps) - Number(!other.parser.keeps));
}
