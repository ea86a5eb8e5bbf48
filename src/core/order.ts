/** What `compare` gives: -1 if the value comes before the other, 1 if after, and 0 if neither does. */
export type Order = -1 | 0 | 1;

/** Orders two numbers by value, or two strings by code units. */
export function compareValues<Value extends number | bigint | string>(one: Value, other: Value): Order {
  return one < other ? -1 : one > other ? 1 : 0;
}
