import { fromJson, unknown } from "proofmark";
import { fromJsonSchema, toJsonSchema } from "proofmark/schema";
import { DOCUMENTS } from "../documents.js";
import { checkType, same } from "../laws.js";
import { mutateJson } from "../mutate.js";

export const COMPOSITE_TARGETS = DOCUMENTS.map(({ name, type, input }) => {
  const schema = fromJsonSchema(toJsonSchema(type));

  function check(text) {
    const read = () => fromJson(unknown(), text);
    const data = read();
    if (!data.ok) return data;
    const result = checkType(type, data.value);
    same(data, read(), "the input is left alone");
    if (result.ok)
      same(schema.parse(type.encode(result.value)).issues, undefined, "the JSON Schema takes the encoding");
    return result;
  }
  const seeds = [JSON.stringify(input)];
  return { name: `compose/${name}`, seeds, mutate: mutateJson, prepare: () => ({ setting: {}, check }) };
});
