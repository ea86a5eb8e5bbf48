// The types of a JSON Type Definition (RFC 8927, section 2.2).
import { toPointer } from "../../core/pointer.js";
import { type Context, commentOf, entriesOf } from "./context.js";
import type { Keywords } from "./references.js";
import { type Field, fieldsOf, listOf, literalOf, NEVER, type TypeNode, UNKNOWN, unionOf, word } from "./syntax.js";

/** The type of a JTD schema. */
export function describeJtd(schema: unknown, context: Context): TypeNode {
  const type = ofForm(schema as Keywords, context);
  return (schema as Keywords).nullable === true ? unionOf([type, word("null")]) : type;
}

function ofForm(schema: Keywords, context: Context): TypeNode {
  const { ref, type, elements, values, discriminator, mapping } = schema;
  if (typeof ref === "string")
    return context.refer(`#${toPointer(["definitions", ref]).replaceAll("%", "%25")}`, schema);
  if (type === "string" || type === "timestamp") return word("string");
  if (type !== undefined) return word(type === "boolean" ? type : "number");
  if (Array.isArray(schema.enum)) return unionOf(schema.enum.map(literalOf));
  if (elements) return listOf(describeJtd(elements, context));
  if (values) return fieldsOf([], describeJtd(values, context));
  if (typeof discriminator !== "string") {
    return schema.properties || schema.optionalProperties ? objectOf(schema, context) : UNKNOWN;
  }
  const variants = entriesOf(mapping).map(([tag, variant]) =>
    objectOf(variant as Keywords, context, { name: discriminator, type: literalOf(tag) }),
  );
  return unionOf(variants);
}

function objectOf(schema: Keywords, context: Context, ...first: Field[]): TypeNode {
  const fieldsIn = (group: unknown, isOptional: boolean): Field[] =>
    entriesOf(group).map(([name, part]) => ({
      name,
      type: describeJtd(part, context),
      isOptional,
      comment: commentOf(part),
    }));
  const fields = [...first, ...fieldsIn(schema.properties, false), ...fieldsIn(schema.optionalProperties, true)];
  return fieldsOf(fields, schema.additionalProperties === true ? UNKNOWN : NEVER);
}
