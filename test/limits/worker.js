// Measures cases in a process of its own, so that running out of memory is a result.
//
// A case has a `name`, a `size`, `input(size)` and `run(input)`, and is measured at that size and at a tenth of it. With
// a `limit`, the larger input must get one issue with that code. A case with `variants` stands for the slowest of them.
// One that `fillsHeap` is measured at the largest size that is not `too_large`.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { COMPOSITE_CASES } from "./cases/composites.js";
import { HEAP_CASES } from "./cases/heap.js";
import { PRIMITIVE_CASES } from "./cases/primitives.js";
import { READER_CASES } from "./cases/readers.js";
import { SCHEMA_CASES } from "./cases/schemas.js";
import { WRITER_CASES } from "./cases/writers.js";
import { causeOf } from "./verdict.js";

const CASES = [
  ...PRIMITIVE_CASES,
  ...COMPOSITE_CASES,
  ...READER_CASES,
  ...SCHEMA_CASES,
  ...WRITER_CASES,
  ...HEAP_CASES,
];

const NARROWING_STEPS = 2;

const [first, only, scale] = process.argv.slice(2);
const send = (message) => new Promise((resolve) => process.send(message, resolve));

for (const [index, given] of CASES.entries()) {
  if (index < Number(first) || !new RegExp(only).test(given.name)) continue;
  await send({ index, name: given.name });
  const size = Math.round(given.size * Number(scale));
  if (given.fillsHeap) {
    await send(await measureLargest(given, size, () => send({ index, name: given.name })));
    continue;
  }
  const chosen = given.variants ? await worstVariant(given, size) : given;
  const measured = await measureBoth(chosen, size);
  // A pause or a late optimisation can spoil one measurement, but seldom two.
  await send(causeOf(measured) ? await measureBoth(chosen, size) : measured);
}

// Most variants are rejected at a glance, so all are tried small, and only the slowest at full size.
async function worstVariant({ name, variants, run }, size) {
  const suspects = (await ranked(variants, run, Math.ceil(size / 50))).slice(0, 5);
  const [{ label, input }] = await ranked(suspects, run, size);
  return { name: `${name}: ${label}`, input, run };
}

async function ranked(variants, run, size) {
  const costs = new Map();
  for (const variant of variants) {
    const { ms, thrown } = await timed(run, joined(variant.input(size)));
    costs.set(variant, thrown ? Number.MAX_VALUE : ms);
  }
  return variants.toSorted((one, other) => costs.get(other) - costs.get(one));
}

// The engine keeps a long string in pieces until it is first searched, which is no cost of the parser's.
function joined(input) {
  if (typeof input === "string") /$^/y.test(input);
  return input;
}

async function measureBoth({ name, input, run, limit }, size) {
  const tenth = Math.ceil(size / 10);
  await timed(run, input(Math.ceil(tenth / 10)));
  return { name, limit, small: await measure(run, input, tenth), large: await measure(run, input, size) };
}

// A crash is likeliest just below the size at which a reader gives up, so that size is closed in on.
async function measureLargest({ name, input, run }, size, showLife) {
  const rejections = [];
  let large;
  for (let next = size, tries = 0; tries <= NARROWING_STEPS && large?.size !== size; tries += large ? 1 : 0) {
    const measured = await measure(run, input, next);
    if (measured.outcome === "too_large") rejections.push(measured);
    else large = measured;
    if (measured.thrown) break;
    next = Math.round(((large?.size ?? 0) + (rejections.at(-1)?.size ?? size)) / 2);
    await showLife();
  }
  return { name, large, slowestRejection: Math.max(0, ...rejections.map(({ ms }) => ms)) };
}

// The heap is at its fullest just before a collection, or at the end. That counts garbage too.
async function measure(run, makeInput, size) {
  const input = joined(makeInput(size));
  globalThis.gc();
  const before = getHeapStatistics().used_heap_size;
  const profiler = new GCProfiler();
  profiler.start();
  const timing = await timed(run, input);
  const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  return { ...timing, size, heap: (Math.max(getHeapStatistics().used_heap_size, ...peaks) - before) / 1e6 };
}

// Processor time, which other work on the machine disturbs less than it does the clock.
async function timed(run, input) {
  const start = process.cpuUsage();
  const ending = await endingOf(run, input);
  const { user, system } = process.cpuUsage(start);
  return { ...ending, ms: (user + system) / 1000 };
}

async function endingOf(run, input) {
  try {
    const { issues = [] } = (await run(input)) ?? {};
    return { outcome: issues.length > 1 ? `${issues.length} issues` : (issues[0]?.code ?? "ok") };
  } catch (error) {
    return { outcome: "", thrown: String(error).slice(0, 80) };
  }
}
