import fc from "fast-check";

/** A number with zeros in front. */
export const pad = (number, width = 2) => `${number}`.padStart(width, "0");

/** Valid dates. */
export const dates = fc
  .date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

const hourAndMinute = fc.tuple(fc.nat(23), fc.nat(59)).map((parts) => parts.map((part) => pad(part)).join(":"));
const offsets = fc.oneof(
  fc.constant("Z"),
  fc.tuple(fc.constantFrom("+", "-"), hourAndMinute).map((parts) => parts.join("")),
);

/** Valid times with an offset and whole milliseconds. */
export const times = fc
  .tuple(hourAndMinute, fc.nat(59), fc.stringMatching(/^(\.\d{1,3})?$/), offsets)
  .map(([start, second, fraction, offset]) => `${start}:${pad(second)}${fraction}${offset}`);

/** Valid dates with such times. */
export const dateTimes = fc.tuple(dates, times).map((parts) => parts.join("T"));
