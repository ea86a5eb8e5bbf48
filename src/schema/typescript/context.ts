// What the describers of the three languages have in common.
import { isRecord } from "../../core/inspect.js";
import type { Dialect } from "../json-schema/dialect.js";
import type { Keywords, References } from "./references.js";
import type { TypeNode } from "./syntax.js";

/** One call to `toTypeScript`. */
export interface Context {
  readonly references: References;
  /** The dialect of a JSON Schema that names none. */
  readonly dialect: Dialect;
  /** The name of the type that a reference leads to, which is then declared. */
  refer(reference: string, from: Keywords): TypeNode;
}

/** Gives the type of the data that a schema accepts. */
export type Describe = (schema: unknown, context: Context) => TypeNode;

/** What a schema says of itself to people. JTD keeps that under `metadata`. */
export function commentOf(schema: unknown): string | undefined {
  if (!isRecord(schema)) return undefined;
  const { description, title, deprecated } = isRecord(schema.metadata) ? schema.metadata : schema;
  const text = [description, title].find((each) => typeof each === "string");
  return [text, deprecated === true && "@deprecated"].filter(Boolean).join("\n");
}

/** A keyword's value as an array, which is empty if the keyword is absent. */
export function itemsOf(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat();
}

/** The entries of a keyword's value, which are none if the keyword is absent. */
export function entriesOf(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value) : [];
}
