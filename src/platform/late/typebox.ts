import { Check, Compile, Meta } from "typebox/schema";

/** What we use of typebox's JSON Schema engine. Our schemas are made at run time, so it has no types to infer. */
export interface Engine {
  Check(schema: object, data: unknown): boolean;
  Compile(schema: object): { Check(data: unknown): boolean };
  readonly Meta: Readonly<Record<string, unknown>>;
}

/** The engine. Bundlers and browsers get this file; Node gets the `.cts` twin, which loads on first use. */
export function loadEngine(): Engine {
  return { Check, Compile, Meta };
}
