// The source of `copy`, for a type whose value is plain data as it was given. It needs no run and calls no other code,
// so giving up costs little, and the input is then read in the ordinary way.
import type { FastForm, ListPlan, ObjectPlan, Plan } from "../../core/fast-form.js";
import { MAX_DEPTH } from "../../core/limits.js";
import type { Parser } from "../../core/parser.js";
import { formOf, isKeeper, keptSource, type Namer, plainSource, quote, switchSource, valueSource } from "./snippets.js";

/** How many types one `copy` may take in. It also bounds the levels in one function, and how often input is tried. */
const MAX_TYPES = 128;

/** The types that the `lazy` ones inside a type stand for, or `undefined` if `copySource` cannot write out every part. */
export function copyTargets(root: Plan): readonly Parser[] | undefined {
  const targets: Parser[] = [];
  let room = MAX_TYPES;
  const isPart = (parser: Parser): boolean => --room >= 0 && (isKeeper(parser) || isWhole(formOf(parser)));

  function isTarget(parser: Parser): boolean {
    if (targets.includes(parser)) return true;
    targets.push(parser);
    return isPart(parser);
  }

  function isWhole(form: FastForm | undefined): boolean {
    if (!form) return false;
    if (form.form === "lazy") return isTarget(form.target());
    if (form.form === "list") return isPart(form.item);
    if (form.form === "tagged") return [...form.variants.values()].every(({ parser }) => isPart(parser));
    return form.form === "object"
      ? !form.acceptsRest && form.slots.every(({ parser }) => isPart(parser))
      : isPart(form.inner);
  }

  try {
    return isWhole(root) ? targets : undefined;
  } catch {
    return undefined; // A `lazy` that the input has not reached may name a type that is not yet made.
  }
}

/** The declarations of `copy`, and of one function for each of `targets`. `room` is the levels that input may still have. */
export function copySource(root: Plan, targets: readonly Parser[], nameOf: Namer): string {
  // Each piece turns a variable's input into its value, or returns REJECTED. The name has a `_` for each level.
  function part(parser: Parser, name: string): string {
    return isKeeper(parser)
      ? `if (!(${keptSource(parser, name)})) return REJECTED;`
      : whole(formOf(parser) as FastForm, name);
  }

  function whole(form: FastForm, name: string): string {
    if (form.form === "same") return part(form.inner, name);
    if (form.form === "lazy") {
      const call = `copy${targets.indexOf(form.target())}(${name}, room - ${name.split("_").length})`;
      return `if ((${name} = ${call}) === REJECTED) return REJECTED;`;
    }
    if (form.form === "either")
      return `if (${name} === ${form.given}) ${name} = ${nameOf(form.value)}; else { ${part(form.inner, name)} }`;
    if (form.form === "tagged") {
      // Each variant makes sure for itself that the object is plain.
      return `{ let tag; try { tag = ${name}[${quote(form.wireKey)}]; } catch {}
        ${switchSource(form, "tag", (variant) => part(variant, name), "return REJECTED;")} }`;
    }
    return `{ ${plainSource(form, name)} if (!isPlain) return REJECTED; ${form.form === "list" ? items(form, name) : fields(form, name)} }`;
  }

  function items({ item }: ListPlan, name: string): string {
    return `const values = new Array(length);
      for (let index = 0; index < length; index++) {
        let ${name}_ = ${name}[index];
        ${part(item, `${name}_`)}
        values[index] = ${name}_;
      }
      ${name} = values;`;
  }

  function fields({ slots }: ObjectPlan, name: string): string {
    const reads = slots.map(
      ({ wireName, parser }, index) =>
        `let ${name}_${index} = ${name}[${quote(wireName)}]; ${part(parser, `${name}_${index}`)}`,
    );
    return `${reads.join("\n")} ${valueSource(slots, `${name}_`)} ${name} = value;`;
  }

  const recursive = targets.map(
    (target, index) =>
      `function copy${index}(v, room) { if (room < ${MAX_TYPES}) return REJECTED; ${part(target, "v")} return v; }`,
  );
  return `${recursive.join("\n")} function copy(v) { const room = ${MAX_DEPTH}; ${whole(root, "v")} return v; }`;
}
