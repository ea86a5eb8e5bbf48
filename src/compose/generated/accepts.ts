// The source of `accepts`. Each piece is statements that return false, or else run on.

import type { Plan, Slot } from "../../core/fast-form.js";
import type { Parser } from "../../core/parser.js";
import { formOf, isKeeper, type Namer, plainSource, quote, switchSource, takenSource } from "./snippets.js";

/** How many fields of inner objects one function may take in. It bounds the source where types are used many times. */
const MAX_INLINED_FIELDS = 64;

/** The body of a function of `v0`. Inner types are written out in it, rather than called. */
export function acceptsSource(root: Plan, nameOf: Namer): string {
  let room = MAX_INLINED_FIELDS;

  function whole(plan: Plan, level: number): string {
    const [name, inner] = [`v${level}`, `v${level + 1}`];
    const handBack = `if (!${nameOf(plan)}.accepts(${name})) return false;`;
    const start = `${plainSource(plan, name)} if (!isPlain) { ${handBack} } else`;
    if (plan.form === "tagged") {
      return `${start} ${switchSource(plan, `${name}[${quote(plan.wireKey)}]`, (variant) => part(variant, level, true), handBack)}`;
    }
    if (plan.form === "list") {
      return `${start} for (let index = 0; index < length; index++) {
        const ${inner} = ${name}[index];
        ${part(plan.item, level + 1, true)}
      }`;
    }
    const field = ({ wireName, parser, mayBeAbsent }: Slot): string =>
      `{ const ${inner} = ${name}[${quote(wireName)}]; ${part(parser, level + 1, mayBeAbsent)} }`;
    return `${start} {
      ${cheapFirst(plan.slots).map(field).join("\n")}
      ${plan.acceptsRest ? `if (!${nameOf(plan)}.acceptsRest(${name})) return false;` : ""}
    }`;
  }

  function part(parser: Parser, level: number, mayBeAbsent: boolean): string {
    const name = `v${level}`;
    // A type that may recur is never asked this way, and must not be looked into yet.
    const form = room > 0 && Number.isFinite(parser.depth) ? formOf(parser) : undefined;
    if (form?.form === "same") return part(form.inner, level, mayBeAbsent);
    if (form?.form === "either") return `if (${name} !== ${form.given}) { ${part(form.inner, level, mayBeAbsent)} }`;
    if (form) room -= form.form === "object" ? form.slots.length : 1;
    if (form && form.form !== "lazy" && room >= 0) return `{ ${whole(form, level)} }`;
    const isPresent = mayBeAbsent ? "" : `${name} !== undefined && `;
    return `if (!(${takenSource(parser, name)} || ${isPresent}${nameOf(parser)}.accepts(${name}))) return false;`;
  }

  return `${whole(root, 0)}\nreturn true;`;
}

// Fields that need no call can spare a rejected record its patterns.
function cheapFirst(slots: readonly Slot[]): Slot[] {
  return [...slots].sort((one, other) => Number(isKeeper(other.parser)) - Number(isKeeper(one.parser)));
}
