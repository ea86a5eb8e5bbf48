import { expect, test } from "vitest";
import { bundle, gzippedSize, SAMPLES } from "../../benchmarks/bundles.js";

const only = (name) => bundle(`export { ${name} } from "proofmark";`);

test("uuid alone takes at most 5 KB", () => {
  expect(gzippedSize(SAMPLES.uuid.proofmark)).toBeLessThanOrEqual(5 * 1024);
});

test("an object of uuid, email, line and integer takes at most 18 KB", () => {
  expect(gzippedSize(SAMPLES.object.proofmark)).toBeLessThanOrEqual(18 * 1024);
});

const MESSAGES = {
  uuid: "must be a UUID of 32 digits",
  macAddress: "a MAC address cannot have",
  email: "must have an @",
  httpUrl: "must have exactly two slashes",
  ip: "must include a zone",
  base64: "must be base64",
  byteSize: "has an unknown unit",
  integer: "must be a whole number, in plain digits",
  number: "must be a number, such as 12.5",
  boolean: "yes or no",
  line: "must be on one line",
  dateTime: "must be a date and time",
  semver: "must be a version of three numbers",
  object: "is not a known field",
};

test.each(Object.keys(MESSAGES))("the bundle of %s has its own messages and no other type's", (name) => {
  const code = only(name);
  expect(Object.keys(MESSAGES).filter((each) => code.includes(MESSAGES[each]))).toEqual([name]);
});

// Importing a Node built-in would fail the build, since a browser has none. Asking the platform for one does no harm.
test("the browser build has no Node built-in, tr46 or generated code", () => {
  const code = bundle('export * from "proofmark";');
  expect(code).toContain(MESSAGES.email);
  expect(code.match(/(?<!getBuiltinModule\?\.\(")\bnode:|\brequire\(|checkBidi|\beval\(|\bFunction\(/g)).toBeNull();
});
