import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Allow, asBytes, base32, base64, base64Url, DefinitionError, hex, Must } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws } from "../../support/laws.js";

describe.each([base64, base64Url, base32].map((make) => [make.name, make]))("%s", (name, make) => {
  const type = make({ lineBreaks: Allow });
  const cases = fc
    .tuple(fc.uint8Array({ minLength: 1 }), fc.integer({ min: 1, max: 9 }), fc.constantFrom("\n", "\r\n"))
    .map(([bytes, width, end]) => [bytes, type.fromBytes(bytes).replace(new RegExp(`.{1,${width}}`, "g"), `$&${end}`)]);

  holdsLaws(
    name,
    type,
    cases.map(([, text]) => text),
  );

  test("lines of any width give the value without breaks, but only under the option", () => {
    check(cases, ([bytes, text]) => {
      expectValue(type, text, type.fromBytes(bytes));
      expect([type.is(text), make().accepts(text)]).toEqual([false, false]);
      expect(asBytes(type, { max: bytes.length }).parseOrThrow(text)).toEqual(bytes);
    });
  });

  test.each(["AAAA\rAAAA", "AAAA\r\r\nAAAA", "AAAA\n AAAA", "AAAA\u2028AAAA"])("%j has no mere line break", (text) => {
    expectIssue(type, text, make().parse(text).error.code, { reason: "character" });
  });
});

test("padding is judged on the joined text", () => {
  expectIssue(base64({ lineBreaks: Allow }), "AQ==\nAQ==", "invalid_base64", { reason: "padding" });
  expectIssue(base64({ lineBreaks: Allow, padding: Must }), "AQID\nAQ\n", "padding_required");
});

test("line breaks cannot be demanded, and hex has none", () => {
  expect(() => base64({ lineBreaks: Must })).toThrow(DefinitionError);
  expect(() => hex({ lineBreaks: Allow })).toThrow(DefinitionError);
});
