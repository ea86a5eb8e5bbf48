import { expect, test } from "vitest";
import { DefinitionError, parseUnit } from "../../../src/index.js";

test.each([
  ["kb", undefined, "KB"],
  ["kb", { ignoreCase: false }, "Kb"],
  ["kb", { prefer: "bit" }, "KB"],
  ["Mi", {}, "MiB"],
  ["Mi", { prefer: "bit" }, "Mib"],
  ["bytes", { ignoreCase: false, prefer: "bit" }, "B"],
  ["GiBIT", {}, "Gib"],
  ["y", {}, "YB"],
])("reads %o under %o", (text, options, unit) => {
  expect(parseUnit(text, options)).toEqual({ ok: true, value: unit });
});

test.each([["", "empty"], ...["i", "iB", "XB", "bi", " KB", "KB\n", "\u212aB"].map((text) => [text, "unit"])])(
  "rejects %o",
  (text, reason) => {
    expect(parseUnit(text).issues).toMatchObject([{ code: "invalid_unit", params: { reason } }]);
  },
);

test("rejects other kinds of input, and bad options", () => {
  expect(parseUnit(1).error.code).toBe("wrong_type");
  expect(() => parseUnit("K", { prefer: "nibble" })).toThrow(DefinitionError);
});
