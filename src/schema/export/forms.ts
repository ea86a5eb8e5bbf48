// How a query or a form body differs from JSON in an OpenAPI document.
import { parserOf } from "../../core/parser.js";
import { holdsType, partsOf, readersOf } from "../../core/readers.js";
import type { Definition, Type } from "../../core/type.js";
import { namesOf } from "../../formats/fields/key.js";
import { formMayLeaveOut, mayBeLeftOut } from "./absence.js";

/** The spelling `a[b]=1`. OpenAPI defines it for a flat object, and by common use it also covers `a[0][b]=1`. */
export const DEEP_OBJECT = { style: "deepObject", explode: true } as const;

/** Is this the media type of a form? */
export function isFormType(mediaType: string): boolean {
  return /^(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i.test(mediaType);
}

/** The name of each field of a type, with its types. A union may have several. */
export function fieldTypesOf(type: Type): [name: string, types: Type[]][] {
  const fields = readersOf([type]).flatMap(({ definition }) => definition.fields ?? []);
  return [...new Set(fields.flatMap(namesOf))].map((name) => [
    name,
    fields.filter((field) => namesOf(field).includes(name)).map((field) => field.type),
  ]);
}

/** Does a form need brackets to spell this field? To repeat its name gives only a list of plain values. */
export function isNested(type: Type): boolean {
  const definitions = readersOf([type]).map(({ definition }) => definition);
  const parts = readersOf(definitions.flatMap(({ item, items }) => item ?? items ?? []));
  return (
    definitions.some(({ fields, key }) => fields ?? key) ||
    parts.some(({ definition: { fields, item, items } }) => fields ?? item ?? items)
  );
}

const hasLooserField = ({ fields = [] }: Definition): boolean =>
  fields.some(({ type }) => formMayLeaveOut(type) && !mayBeLeftOut(type));
const holdsLooserField = holdsType(({ definition }) => hasLooserField(definition));
const mayRecur = holdsType(({ definition }) => definition.kind === "lazy");

/** Must a form spell a component out? Its entry requires what JSON does, but a type that holds itself needs a name. */
export function differsInForm(definition: Definition): boolean {
  const parts = partsOf(definition).map((part) => parserOf(part, "describeRequest"));
  return (
    definition.kind !== "lazy" && !parts.some(mayRecur) && (hasLooserField(definition) || parts.some(holdsLooserField))
  );
}
