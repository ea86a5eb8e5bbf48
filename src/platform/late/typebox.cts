/** typebox's JSON Schema engine, loaded on first use, since only `fromJsonSchema` needs it. */
export function loadEngine(): unknown {
  return require("typebox/schema");
}
