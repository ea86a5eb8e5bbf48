import { expect, test } from "vitest";
import { file } from "../../src/http.js";
import { array, byteSize, DefinitionError, fromForm, line, object, optional, union } from "../../src/index.js";
import { expectIssue, expectValue } from "../support/expect.js";

const fileOf = (size, type = "") => new File([new Uint8Array(size)], "a", { type });

test.each([1024, 1024n, "1 KiB", byteSize().parseOrThrow(1024)])("maxSize may be %o", (maxSize) => {
  const upload = fileOf(1024);
  expect(expectValue(file({ maxSize }), upload)).toBe(upload);
  expect(expectIssue(file({ maxSize }), fileOf(1025), "too_big").message).toBe("must be at most 1 KiB");
});

test.each([
  ["image/png", "image/png", true],
  ["Image/PNG", "image/png; x=1", true],
  ["image/png", "image/pngx", false],
  ["image/*", "image/svg+xml", true],
  ["image/*", "imagery/png", false],
  ["image/*", "image/", false],
  ["image/*", "image/png,text/html", false],
  ["image/*", "", false],
  ["application/*+json", "application/ld+json", true],
  ["application/*+json", "application/json", false],
  ["*/*", "", true],
])("types [%j] and a file of type %j: %s", (range, type, isTaken) => {
  const Upload = file({ types: [range] });
  if (isTaken) expectValue(Upload, fileOf(1, type));
  else expectIssue(Upload, fileOf(1, type), "wrong_media_type", { expected: [range] });
});

test.each(["a.txt", null, new Uint8Array(), { [Symbol.toStringTag]: "File" }, Object.create(File.prototype)])(
  "rejects what is no file (%#)",
  (input) => void expectIssue(file(), input, "wrong_type", { expected: ["file"] }),
);

test("a Blob becomes a File", () => {
  const blob = new Blob(["abc"], { type: "text/plain" });
  expect(expectValue(file(), blob)).toMatchObject({ name: "blob", size: 3, type: "text/plain" });
  expect(file().is(blob)).toBe(false);
});

test("is of the kind file, to tools, unions and forms", () => {
  expect(file({ maxSize: 1 }).definition).toEqual({ kind: "file", options: { maxSize: 1 } });
  expectIssue(union([line(), file({ maxSize: 1 })]), fileOf(2), "too_big");
  const upload = fileOf(1);
  const Form = object({ many: array(file()), unused: optional(file()) });
  expect(fromForm(Form, { many: upload, unused: new File([], "") }).value).toStrictEqual({ many: [upload] });
});

test.each([
  { maxSize: -1 },
  { maxSize: "big" },
  { types: [] },
  { types: [".png"] },
  { types: ["*/png"] },
  { type: "a/b" },
])("rejects the options %j", (options) => expect(() => file(options)).toThrow(DefinitionError));
