// The source of a JSON writer, which goes from a value to its text without building the wire form in between.

import type { ListPlan, ObjectPlan, TaggedPlan } from "../../core/fast-form.js";
import { once } from "../../core/once.js";
import type { Parser } from "../../core/parser.js";
import { generate } from "./generate.js";
import { formOf, type Namer, plainObjectSource, quote, switchSource } from "./snippets.js";

/** Gives JSON on one line, or `undefined` for an absent value. */
export type Writer = (value: unknown) => string | undefined;

/** Text with nothing that `JSON.stringify` would escape, and no surrogates, which it looks at in pairs. */
const UNESCAPED = /^[ !#-[\]-\ud7ff\ue000-\uffff]*$/;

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

  /**
   * Statements that add `v` to `text`, after its key, or else run `ifAbsent`. Joining the pieces takes most of the
   * time, so a string's closing quote waits to go in with the next key. `state` is 0 before the first entry, 2 while
   * a quote waits, and else 1.
   */
  function part(parser: Parser, opener: string, key: string, ifAbsent: string, nameOf: Namer): string {
    const start = (more: string): string => byState(opener + key + more, `,${key}${more}`);
    const writer = writerOf(parser, writeWire);
    const written = `if (v === undefined) { ${ifAbsent} } else { text = text + ${start("")} + v; state = 1; }`;
    if (writer) return `v = ${nameOf(writer)}(v); ${written}`;
    return `v = ${parser.ofText ? "v.text" : `${nameOf(parser)}.encode(v)`};
      if (typeof v === "string" && ${nameOf(UNESCAPED)}.test(v)) { text = text + ${start('"')} + v; state = 2; }
      else if (typeof v === "boolean") { text += v ? ${start("true")} : ${start("false")}; state = 1; }
      else {
        v = Number.isSafeInteger(v) && v !== 0 ? "" + v : ${nameOf(writeWire)}(v);
        ${written}
      }`;
  }

  function items({ item }: ListPlan, handBack: string, nameOf: Namer): string {
    return `if (!Array.isArray(value)) ${handBack}
      let text = "", state = 0;
      for (let index = 0; index < value.length; index++) { let v = value[index]; ${part(item, "[", "", handBack, nameOf)} }
      return text + ${byState("[]", "]")};`;
  }

  function fields({ slots }: ObjectPlan, handBack: string, nameOf: Namer): string {
    const writes = slots.map(
      ({ name, wireName, parser, mayBeAbsent }) => `v = value[${quote(name)}];
        ${mayBeAbsent ? "if (v !== undefined)" : ""} { ${part(parser, "{", `${quote(wireName)}:`, "", nameOf)} }`,
    );
    return `${plainObjectSource(
      slots.map(({ name }) => name),
      "value",
    )}
      if (!isPlain) ${handBack}
      let text = "", state = 0, v;
      ${writes.join("\n")}
      return text + ${byState("{}", "}")};`;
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

/** An expression for the next piece of text, which is `first` if no entry stands before it. */
function byState(first: string, later: string): string {
  return `(state === 2 ? ${quote(`"${later}`)} : state === 1 ? ${quote(later)} : ${quote(first)})`;
}
