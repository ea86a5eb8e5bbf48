// Times one library, in a process of its own. It runs every row, so shared code sees many types, as in a real program.
import { inputsOf, ROWS } from "./inputs.js";

const WARM_UP_MS = 100;
const SAMPLE_MS = 10;

const name = process.argv[2];
const library = await import(`./libraries/${name}.js`);

/** A function that checks every verdict, then gives the nanoseconds per input of some passes over a row. */
function timerOf(row, operation) {
  const run = library[operation](library.types[row.type]());
  const { messageOf } = library;
  const verdictOf = operation === "accepts" ? run : (input) => messageOf(run(input)) === undefined;
  const inputs = inputsOf(row.make);
  const wrong =
    inputs.find((input) => verdictOf(input) !== !row.isRejected) ??
    inputsOf(row.contrary, 50).find((input) => verdictOf(input) !== !!row.isRejected);
  if (wrong !== undefined) throw new Error(`${name} ${operation} misjudges ${JSON.stringify(wrong)} (${row.name})`);

  // Some libraries word an issue only when it is read, so a rejection is timed up to its first message.
  const call = row.isRejected && operation === "parse" ? "messageOf(run(inputs[index]))" : "run(inputs[index])";
  // Each loop is compiled apart, so that it has a call site of its own. Results stay alive until the next pass.
  const pass = new Function(
    "run, messageOf, inputs, results",
    `return () => { for (let index = 0; index < inputs.length; index++) results[index] = ${call}; }; // ${row.name} ${operation}`,
  )(run, messageOf, inputs, inputs.map(String));

  return (milliseconds) => {
    const start = performance.now();
    let passes = 0;
    for (; performance.now() - start < milliseconds; passes++) pass();
    return ((performance.now() - start) * 1e6) / (passes * inputs.length);
  };
}

const timers = new Map();
for (const row of ROWS.filter(({ type }) => type in library.types)) {
  for (const operation of ["accepts", "parse"].filter((each) => each in library)) {
    timers.set(`${operation} ${row.name}`, timerOf(row, operation));
  }
}
for (const time of timers.values()) time(WARM_UP_MS);

process.on("message", (key) => process.send(timers.get(key)?.(SAMPLE_MS) ?? null));
process.send("ready");
