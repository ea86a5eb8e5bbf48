// `encode` takes no run, yet a union must ask `is` at every level, and `convert` answers by encoding again. While one
// value is being inspected, those answers are kept here, or the work would double with each level.
import { type Run, startRun } from "./run.js";

let memos: Map<Run["leniency"], Map<unknown, unknown>> | undefined;

/** Runs a task that asks about one value. A task inside it shares its answers. */
export function duringInspection<Value>(task: () => Value): Value {
  if (memos) return task();
  memos = new Map();
  try {
    return task();
  } finally {
    memos = undefined;
  }
}

/** A run for asking `is`, with the answers so far. */
export function inspectionRun(leniency?: Run["leniency"]): Run {
  if (memos && !memos.has(leniency)) memos.set(leniency, new Map());
  return Object.assign(startRun(), { leniency, memo: memos?.get(leniency) });
}
