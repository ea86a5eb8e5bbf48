// The source of `read`. The plan words and places every problem, so that issues are the same without generated code.
import type { Parser } from "../../core/parser.js";
import type { ListPlan, ObjectPlan, Plan, Slot } from "./plan.js";
import { type Namer, plainListSource, plainObjectSource, quote, takenSource } from "./snippets.js";

/** The body of a function of `input` and `run`, which knows `plan` and `REJECTED`. */
export function readSource(plan: Plan, nameOf: Namer): string {
  return `${"item" in plan ? plainListSource(plan, "input") : plainObjectSource(plan, "input")}
    const source = run.source;
    if (!isPlain || (source !== undefined && !source.onlyObjects) || run.room === 0) return plan.read(input, run);
    let mark = run.problems.length, text;
    run.room--;
    ${"item" in plan ? itemsSource(plan, nameOf) : fieldsSource(plan, nameOf)}`;
}

/** A test that turns a variable's input into its outcome, and holds if that is `REJECTED`. */
function rejectionSource(parser: Parser, name: string, nameOf: Namer, ifAbsent?: string): string {
  const isNumeric = parser.keeps && (parser.keeps[0] === "integer" || parser.keeps[0] === "number");
  const isKept = takenSource(parser, name) + (isNumeric ? ` && !Object.is(${name}, -0)` : "");
  const read = `source !== undefined && typeof ${name} === "object"
    ? source.read(${nameOf(parser)}, ${name}, run)
    : ${nameOf(parser)}.read(${name}, run)`;
  const isRejected = `(${name} = ${ifAbsent ? `${name} === undefined ? ${ifAbsent} :` : ""} ${read}) === REJECTED`;
  if (!parser.ofText) return `!(${isKept}) && ${isRejected}`;
  // Straight to the type's own function (550 against 605 ns for a record with four models).
  const { validate, model, reject } = parser.ofText;
  return `typeof ${name} === "string"
    ? !((${name} = ${nameOf(validate)}(text = ${name})) instanceof ${nameOf(model)})
      && (${name} = ${nameOf(reject)}(${name}, text, run)) === REJECTED
    : ${isRejected}`;
}

function itemsSource({ item }: ListPlan, nameOf: Namer): string {
  return `const values = new Array(length);
    for (let index = 0; index < length; index++) {
      let part = input[index];
      if (${rejectionSource(item, "part", nameOf)}) {
        run.room++;
        return plan.resume(input, run, mark, index);
      }
      values[index] = part;
    }
    run.room++;
    return values;`;
}

function fieldsSource({ slots, acceptsRest }: ObjectPlan, nameOf: Namer): string {
  const reads = slots.map(({ wireName, parser, mayBeAbsent }, index) => {
    const ifAbsent = mayBeAbsent ? undefined : `plan.reportMissing(${index}, run)`;
    return `let v${index} = input[${quote(wireName)}];
      if (${rejectionSource(parser, `v${index}`, nameOf, ifAbsent)}) {
        if (plan.noteRejection(${index}, run, mark)) { run.room++; return REJECTED; }
        mark = run.problems.length;
      }`;
  });
  return `const start = mark;
    ${reads.join("\n")}
    run.room++;
    ${valueSource(slots)}
    return ${acceptsRest ? "" : "mark === start && run.tally === undefined ? value : "}plan.conclude(input, run, value, start);`;
}

function storeSource({ name, mayBeAbsent }: Slot, index: number): string {
  return `${mayBeAbsent ? `if (v${index} !== undefined) ` : ""}value[${quote(name)}] = v${index};`;
}

// The fields before the first one that may be absent go into the literal, which keeps the order of the keys.
function valueSource(slots: readonly Slot[]): string {
  const firstAbsent = slots.findIndex(({ mayBeAbsent }) => mayBeAbsent);
  const split = firstAbsent === -1 ? slots.length : firstAbsent;
  const members = slots.slice(0, split).map(({ name }, index) => `${quote(name)}: v${index}`);
  return `const value = { ${members.join()} };\n${slots.map(storeSource).slice(split).join("\n")}`;
}
