// The source of `read`. The plan words and places every fault, so that issues are the same without generated code.
import { messagesOf, type Parser } from "../../core/parser.js";
import { report } from "../../core/run.js";
import type { ListPlan, ObjectPlan, Plan, Slot } from "../object-plan.js";
import { type Namer, plainListSource, plainObjectSource, quote, takenSource } from "./snippets.js";

/** The body of a function of `input` and `run`, which knows `plan` and `REFUSED`. */
export function readSource(plan: Plan, nameOf: Namer): string {
  return `${"item" in plan ? plainListSource(plan, "input") : plainObjectSource(plan, "input")}
    const source = run.source;
    if (!isPlain || (source !== undefined && !source.onlyObjects) || run.room === 0) return plan.read(input, run);
    let mark = run.faults.length;
    run.room--;
    ${"item" in plan ? itemsSource(plan, nameOf) : fieldsSource(plan, nameOf)}`;
}

/** A test that turns a variable's input into its outcome, and holds if that is `REFUSED`. */
function refusalSource(parser: Parser, name: string, nameOf: Namer, ifAbsent?: string): string {
  const isNumeric = parser.keeps && (parser.keeps[0] === "integer" || parser.keeps[0] === "number");
  const isKept = takenSource(parser, name) + (isNumeric ? ` && !Object.is(${name}, -0)` : "");
  const read = `source !== undefined && typeof ${name} === "object"
    ? source.read(${nameOf(parser)}, ${name}, run)
    : ${nameOf(parser)}.read(${name}, run)`;
  const isRefused = `(${name} = ${ifAbsent ? `${name} === undefined ? ${ifAbsent} :` : ""} ${read}) === REFUSED`;
  if (!parser.ofText) return `!(${isKept}) && ${isRefused}`;
  // Straight to the type's own function (550 against 605 ns for a record with four models).
  const { judge, model } = parser.ofText;
  return `typeof ${name} === "string"
    ? !((${name} = ${nameOf(judge)}(${name})) instanceof ${nameOf(model)})
      && (${name} = ${nameOf(report)}(run, ${name}, ${nameOf(messagesOf(parser.definition))})) === REFUSED
    : ${isRefused}`;
}

function itemsSource({ item }: ListPlan, nameOf: Namer): string {
  return `const values = new Array(length);
    for (let index = 0; index < length; index++) {
      let part = input[index];
      if (${refusalSource(item, "part", nameOf)}) {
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
      if (${refusalSource(parser, `v${index}`, nameOf, ifAbsent)}) {
        if (plan.noteRefusal(${index}, run, mark)) { run.room++; return REFUSED; }
        mark = run.faults.length;
      }`;
  });
  return `const start = mark;
    ${reads.join("\n")}
    run.room++;
    ${valueSource(slots)}
    return ${acceptsRest ? "" : "mark === start ? value : "}plan.conclude(input, run, value, start);`;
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
