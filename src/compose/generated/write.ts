// The source of a JSON writer, which goes from a value to its text without building the wire form in between.

import type { ListPlan, ObjectPlan, TaggedPlan } from "../../core/fast-form.js";
import { once } from "../../core/once.js";
import type { Parser } from "../../core/parser.js";
import { generate } from "./generate.js";
import { formOf, type Namer, plainObjectSource, quote, switchSource } from "./snippets.js";

/** Gives JSON on one line, or `undefined` for an absent value. */
export type Writer = (value: unknown) => string | undefined;

/** What `JSON.stringify` would escape, and all surrogates, which it looks at in pairs. */
const ESCAPED = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

const writers = new WeakMap<Parser, Writer | undefined>();

/** The writer of a type's values, if one can be generated. `writeWire` writes whatever a part has encoded by itself. */
export function writerOf(parser: Parser, writeWire: Writer): Writer | undefined {
  if (!writers.has(parser)) writers.set(parser, makeWriter(parser, writeWire));
  return writers.get(parser);
}

function makeWriter(root: Parser, writeWire: Writer): Writer | undefined {
  const byEncoding =
    (parser: Parser): Writer =>
    (value) =>
      writeWire(parser.encode(value));
  const form = formOf(root);
  if (form?.form === "same") return writerOf(form.inner, writeWire);
  if (form?.form === "lazy") {
    const target = once(() => writerOf(form.target(), writeWire) ?? byEncoding(form.target()));
    return (value) => target()(value);
  }
  if (form?.form === "either") {
    const [inner, own] = [writerOf(form.inner, writeWire), byEncoding(root)];
    return inner && ((value) => (value === form.given ? own(value) : inner(value)));
  }
  // Keys that are numbers would come first in the wire form.
  if (
    !form ||
    (form.form === "object" && (form.acceptsRest || form.slots.some(({ wireName }) => /^\d+$/.test(wireName))))
  )
    return undefined;

  /** Statements that add `v` to `text`, after `start`, or else run `ifAbsent`. */
  function part(parser: Parser, start: (more: string) => string, ifAbsent: string, nameOf: Namer): string {
    const writer = writerOf(parser, writeWire);
    const written = `if (v === undefined) { ${ifAbsent} } else text += ${start("")} + v;`;
    if (writer) return `v = ${nameOf(writer)}(v); ${written}`;
    return `v = ${nameOf(parser)}.encode(v);
      if (typeof v === "string" && !${nameOf(ESCAPED)}.test(v)) text += ${start('"')} + v + '"';
      else {
        v = typeof v === "boolean" || (Number.isSafeInteger(v) && v !== 0) ? "" + v : ${nameOf(writeWire)}(v);
        ${written}
      }`;
  }

  function items({ item }: ListPlan, handBack: string, nameOf: Namer): string {
    const start = (more: string): string => `(index === 0 ? ${quote(`[${more}`)} : ${quote(`,${more}`)})`;
    return `if (!Array.isArray(value)) ${handBack}
      let text = "";
      for (let index = 0; index < value.length; index++) { let v = value[index]; ${part(item, start, handBack, nameOf)} }
      return value.length === 0 ? "[]" : text + "]";`;
  }

  function fields({ slots }: ObjectPlan, handBack: string, nameOf: Namer): string {
    const writes = slots.map(({ name, wireName, parser, mayBeAbsent }) => {
      const start = (more: string): string =>
        `(text === "" ? ${quote(`{${quote(wireName)}:${more}`)} : ${quote(`,${quote(wireName)}:${more}`)})`;
      return `v = value[${quote(name)}]; ${mayBeAbsent ? "if (v !== undefined)" : ""} { ${part(parser, start, "", nameOf)} }`;
    });
    return `${plainObjectSource(
      slots.map(({ name }) => name),
      "value",
    )}
      if (!isPlain) ${handBack}
      let text = "", v;
      ${writes.join("\n")}
      return text === "" ? "{}" : text + "}";`;
  }

  function variants(plan: TaggedPlan, handBack: string, nameOf: Namer): string {
    const variant = (parser: Parser): string =>
      `return ${nameOf(writerOf(parser, writeWire) ?? byEncoding(parser))}(value);`;
    return `${plainObjectSource([plan.key], "value")}
      if (!isPlain) ${handBack}
      ${switchSource(plan, `value[${quote(plan.key)}]`, variant, handBack)}`;
  }

  return generate((nameOf) => {
    const handBack = `return ${nameOf(byEncoding(root))}(value);`;
    const body =
      form.form === "list"
        ? items(form, handBack, nameOf)
        : form.form === "object"
          ? fields(form, handBack, nameOf)
          : variants(form, handBack, nameOf);
    return `return (value) => { ${body} };`;
  });
}
