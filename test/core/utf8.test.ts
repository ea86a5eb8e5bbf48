import { expect, test } from "vitest";
import { utf8LengthOf } from "../../src/core/utf8.js";

test.each(["", "a\x7f", "\x80\u07ff", "\u0800\uffff", "😀é", "\ud800a\udc00"])(
  "counts %j as the platform does",
  (text) => {
    expect(utf8LengthOf(text)).toBe(new TextEncoder().encode(text).length);
  },
);
