import { getOwn } from "../../core/inspect.js";
import { partsOf } from "../../core/readers.js";
import type { Definition } from "../../core/type.js";
import { CATALOGUE } from "../catalogue/index.js";
import { ALTERNATIVES } from "./alternatives.js";
import { asWritten } from "./as-written.js";
import { COLLECTIONS } from "./collections.js";
import type { Context, Describers, JsonSchema } from "./context.js";
import { LEAVES, ownType } from "./leaves.js";
import { object } from "./objects.js";
import { WRAPPERS } from "./wrappers.js";

/** The describer of every kind that is not in the catalogue of primitives. */
export const DESCRIBERS: Describers = { ...LEAVES, ...WRAPPERS, ...COLLECTIONS, ...ALTERNATIVES, object, asWritten };

/** The schema of one type, by its kind. */
export function schemaOf(definition: Definition, context: Context): JsonSchema {
  const { kind, options } = definition;
  const describer = options.custom ? undefined : (getOwn(CATALOGUE, kind)?.jsonSchema ?? getOwn(DESCRIBERS, kind));
  if (describer) return describer(options as never, context, definition);
  // Its wire form may not be that of its parts, so any guess could reject an encoding.
  if (partsOf(definition).length > 0) context.fail("there is no schema for the parts");
  return ownType(options, context);
}
