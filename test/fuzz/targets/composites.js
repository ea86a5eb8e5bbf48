import { fromJson, toJson, unknown } from "proofmark";
import { fromJsonSchema, toJsonSchema } from "proofmark/schema";
import { DOCUMENTS } from "../documents.js";
import { wireSampler } from "../generated.js";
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
  let wires;
  function prepare(random) {
    wires ??= wireSampler(type);
    return { setting: {}, check, seeds: wires(random).map((wire) => toJson(unknown(), wire)) };
  }
  return { name: `compose/${name}`, seeds: [JSON.stringify(input)], mutate: mutateJson, prepare };
});
