import { toJsonSchema } from "proofmark/schema";
import { z } from "zod";

/** A type as a field of a zod object. */
export function field(T) {
  const absent = T.parse(undefined);
  const side = (io, isOptional) => {
    const { $schema, ...schema } = toJsonSchema(T, { io });
    return isOptional ? z.any().meta(schema).optional() : z.any().meta(schema);
  };
  return side("input", absent.ok)
    .transform((input, context) => {
      const result = T["~standard"].validate(input);
      if (result.ok) return result.value;
      for (const { message, path } of result.issues) context.addIssue({ code: "custom", message, path: [...path] });
      return z.NEVER;
    })
    .pipe(side("output", absent.ok && absent.value === undefined));
}
