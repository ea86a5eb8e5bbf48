import { expect } from "vitest";

/** The `DefinitionError` that making a type throws. */
export function errorOf(make) {
  try {
    make();
  } catch (error) {
    expect(error.name).toBe("DefinitionError");
    return error;
  }
  return expect.unreachable("the document was taken");
}

/** The places of a bad document's problems, such as `properties/a/type`. */
export function problemsOf(make) {
  return errorOf(make).issues.map(({ path }) => path.join("/"));
}

/** `core`, wrapped so many times. */
export function nested(levels, core, wrap) {
  return Array.from({ length: levels }).reduce(wrap, core);
}
