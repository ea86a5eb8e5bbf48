// The source of `copy`, for a type whose value is plain data as it was given. It needs no run and calls nothing, so
// giving up costs little, and the input is then read in the ordinary way.
import type { FastForm, ListPlan, ObjectPlan, Plan } from "../../core/fast-form.js";
import type { Parser } from "../../core/parser.js";
import { formOf, isKeeper, keptSource, type Namer, plainSource, quote, switchSource, valueSource } from "./snippets.js";

/** How many types one function may take in. It also bounds the depth, and so how often rejected input is tried. */
const MAX_INLINED_TYPES = 128;

/** Is every part of this type one that `copySource` can write out? */
export function isCopyable(root: FastForm): boolean {
  let room = MAX_INLINED_TYPES;
  const isPart = (parser: Parser): boolean =>
    --room >= 0 && (isKeeper(parser) || (Number.isFinite(parser.depth) && isWhole(formOf(parser))));

  function isWhole(form: FastForm | undefined): boolean {
    if (!form || form.form === "lazy") return false;
    if (form.form === "list") return isPart(form.item);
    if (form.form === "tagged") return [...form.variants.values()].every(({ parser }) => isPart(parser));
    return form.form === "object"
      ? !form.acceptsRest && form.slots.every(({ parser }) => isPart(parser))
      : isPart(form.inner);
  }

  return isWhole(root);
}

/** The body of a function of `v`. */
export function copySource(root: Plan, nameOf: Namer): string {
  // Each piece turns a variable's input into its value, or returns REJECTED.
  function part(parser: Parser, name: string): string {
    return isKeeper(parser)
      ? `if (!(${keptSource(parser, name)})) return REJECTED;`
      : whole(formOf(parser) as Copyable, name);
  }

  function whole(form: Copyable, name: string): string {
    if (form.form === "same") return part(form.inner, name);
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

  return `${whole(root, "v")} return v;`;
}

type Copyable = Exclude<FastForm, { readonly form: "lazy" }>;
