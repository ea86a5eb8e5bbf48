import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as browser from "../../src/platform/idna.browser.js";
import * as server from "../../src/platform/idna.js";
import { check } from "../support/laws.js";

describe.each([
  ["tr46", server],
  ["the platform's URL", browser],
])("by %s", (_, { toAscii, toUnicode }) => {
  test.each([
    ["Straße.DE", "xn--strae-oqa.de", "straße.de"],
    ["ẞ.de", "xn--zca.de", "ß.de"],
    ["a。中文．", "a.xn--fiq228c.", "a.中文."],
    ["-😀_.net", "xn---_-no82a.net", "-😀_.net"],
    ["０x７f.１", "0x7f.1", "0x7f.1"],
    ["\u00ad", "", ""],
  ])("%j is %j", (name, ascii, unicode) => expect([toAscii(name), toUnicode(ascii)]).toEqual([ascii, unicode]));

  test.each(["xn--0.net", "xn--abc-.net", "xn--a_.net", "a\u200db.net", "\u0301a.net", "a\ud800"])(
    "rejects %j",
    (name) => expect(toAscii(name)).toBeUndefined(),
  );
});

test.each(["ü%61.net", "x@ü.net", "ü.net/a", "ü.net:80", "ü.net#", "ü\t.net", "ü／.net", "％41.net"])(
  "the URL parser gets no chance to cut or decode %j",
  (name) => expect(browser.toAscii(name)).toBeUndefined(),
);

test("the two agree on names in long-settled scripts", () => {
  const names = fc.string({ unit: fc.constantFrom(..."abZ09-.äßéЖяλς中文例あ한😀"), minLength: 1, maxLength: 40 });
  const agree = (name) => {
    const ascii = server.toAscii(name);
    expect([browser.toAscii(name), browser.toUnicode(ascii)]).toEqual([ascii, server.toUnicode(ascii)]);
  };
  check(names, agree, 1000);
});
