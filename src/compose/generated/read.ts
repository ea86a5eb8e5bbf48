// The source of `read`. The plan words and places every problem, so that issues are the same without generated code.

import type { ListPlan, ObjectPlan, Plan, WrapperForm } from "../../core/fast-form.js";
import type { Parser } from "../../core/parser.js";
import { startRun } from "../../core/run.js";
import { generate } from "./generate.js";
import { formOf, isKeeper, keptSource, type Namer, plainSource, quote, switchSource, valueSource } from "./snippets.js";

/** The body of a function of `input` and `run`. */
export function readSource(root: Plan, nameOf: Namer): string {
  const plan = nameOf(root);

  /** An expression for the outcome of the input in a variable. `ifAbsent` is the outcome of `undefined`. */
  function outcome(parser: Parser, name: string, ifAbsent?: string): string {
    const absent = ifAbsent ? `${name} === undefined ? ${ifAbsent} :` : "";
    return `(${isKeeper(parser) ? `${keptSource(parser, name)} ? ${name} :` : ""} ${absent} ${copied(parser, name)}
      source !== undefined && typeof ${name} === "object" ? source.read(${nameOf(parser)}, ${name}, run) : ${read(parser, name)})`;
  }

  // A copy notes no dropped key and counts no level.
  function copied(parser: Parser, name: string): string {
    if (!parser.fast || !Number.isFinite(parser.depth)) return "";
    if (parser.role === "container" || parser.tagging) parser.read(null, startRun()); // Its code is generated on first use.
    if (!parser.copy) return "";
    return `run.tally === undefined && run.room >= ${parser.depth} && (held = ${nameOf(parser.copy)}(${name})) !== REJECTED ? held :`;
  }

  function read(parser: Parser, name: string): string {
    if (parser.ofText) {
      const { validate, model, reject } = parser.ofText;
      return `typeof ${name} !== "string" ? ${nameOf(parser)}.read(${name}, run)
        : (held = ${nameOf(validate)}(${name})) instanceof ${nameOf(model)} ? held : ${nameOf(reject)}(held, ${name}, run)`;
    }
    const form = parser.role === "wrapper" && !parser.tagging ? formOf(parser) : undefined;
    if (form?.form === "same") return outcome(form.inner, name);
    if (form?.form === "either")
      return `${name} === ${form.given} ? ${nameOf(form.value)} : ${outcome(form.inner, name)}`;
    return `${nameOf(form?.form === "lazy" ? lazyReader(form) : parser)}.read(${name}, run)`;
  }

  function items({ item }: ListPlan): string {
    return `const values = new Array(length);
      for (let index = 0; index < length; index++) {
        const part = input[index];
        const value = ${outcome(item, "part")};
        if (value === REJECTED) { run.room++; return ${plan}.resume(input, run, mark, index); }
        values[index] = value;
      }
      run.room++;
      return values;`;
  }

  function fields({ slots, acceptsRest }: ObjectPlan): string {
    const reads = slots.map(
      ({ wireName, parser, mayBeAbsent }, index) => `let v${index} = input[${quote(wireName)}];
        v${index} = ${outcome(parser, `v${index}`, mayBeAbsent ? undefined : `${plan}.reportMissing(${index}, run)`)};
        if (v${index} === REJECTED) {
          if (${plan}.noteRejection(${index}, run, mark)) { run.room++; return REJECTED; }
          mark = run.problems.length;
        }`,
    );
    return `const start = mark;
      ${reads.join("\n")}
      run.room++;
      ${valueSource(slots, "v")}
      return ${acceptsRest ? "" : "mark === start && run.tally === undefined ? value : "}${plan}.conclude(input, run, value, start);`;
  }

  const handBack = `return ${plan}.read(input, run);`;
  const start = `${plainSource(root, "input")}
    const source = run.source;
    let held;
    if (!isPlain || (source !== undefined && !source.onlyObjects) || run.room === 0) ${handBack}`;
  if (root.form === "tagged") {
    return (
      start +
      switchSource(root, `input[${quote(root.wireKey)}]`, (variant) => `return ${outcome(variant, "input")};`, handBack)
    );
  }
  return `${start} let mark = run.problems.length; run.room--; ${root.form === "list" ? items(root) : fields(root)}`;
}

// Each `lazy` gets a call site of its own.
function lazyReader({ target, recover }: WrapperForm & { form: "lazy" }): Pick<Parser, "read"> | undefined {
  return generate(
    (nameOf) => `let parser;
      return { read(input, run) {
        try { return (parser ??= ${nameOf(target)}()).read(input, run); } catch (error) { return ${nameOf(recover)}(error, run); }
      } };`,
  );
}
