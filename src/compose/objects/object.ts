import { compile } from "#compiler";
import { composite } from "../../core/composite.js";
import { getOwn, isRecord, setOwn } from "../../core/inspect.js";
import { demand, factoryOptions, type OptionRules, rule } from "../../core/options.js";
import { messagesOf, NEVER, type Parser, parserOf } from "../../core/parser.js";
import type { Run } from "../../core/run.js";
import type { Definition, Field, Type } from "../../core/type.js";
import type { Slot } from "../generated/plan.js";
import { containerOf, hasRoom, isPart } from "../internal/container.js";
import { objectReader } from "../internal/object-reader.js";
import { ANYTHING } from "../wrappers/unknown.js";
import type { ObjectOptions, ObjectType, Shape, UnknownKeys } from "./object-types.js";
import { CASINGS, type OnlyFields, type Rename, wireNameOf } from "./rename.js";

type Fields = Readonly<Record<string, unknown>>;

const isRename = (value: unknown): boolean =>
  isRecord(value)
    ? Object.values(value).every((name) => typeof name === "string")
    : typeof value === "string" && Object.hasOwn(CASINGS, value);

const RULES: OptionRules<ObjectOptions> = {
  unknownKeys: ["strip", "reject", "keep"],
  rename: rule(isRename, "a convention such as snake_case, or an object of wire names"),
};

/**
 * An object with a type for each field. It reports the issues of all its fields, and reads only own properties.
 * @example
 * const User = object({ id: uuid(), displayName: optional(line()) }, { rename: "snake_case" });
 * type User = Infer<typeof User>; // { id: Uuid; displayName?: string }
 */
export function object<
  S extends Shape,
  const Renaming extends Rename<keyof S> | undefined = undefined,
  Unknown extends UnknownKeys = "strip",
  const Name extends string = never,
>(
  shape: S,
  options?: ObjectOptions<Name, Renaming, Unknown> & { readonly rename?: NoInfer<OnlyFields<Renaming, keyof S>> },
): ObjectType<S, NoInfer<Renaming>, NoInfer<Unknown>, NoInfer<Name>>;
export function object(shape: Shape, options?: ObjectOptions): Type {
  return objectOf(shape, options);
}

/** `object`, for a shape that is known only at run time. */
export function objectOf(givenShape: Shape, given?: ObjectOptions): Type & { readonly shape: Shape } {
  demand(isRecord(givenShape), "object", "expected an object of types");
  const shape = Object.freeze({ ...givenShape });
  const options = factoryOptions("object", given, RULES, { unknownKeys: "strip" });
  const fields = fieldsOf(shape, options.rename);
  const definition = { kind: "object", options, fields } as unknown as Definition;
  const parsers = fields.map(({ name, type }) => parserOf(type, `object field "${name}"`));
  const keepsRest = options.unknownKeys === "keep";

  // A field may be lazy, so whether it can be absent is first asked on first use.
  let knownSlots: readonly Slot[] | undefined;
  function slots(): readonly Slot[] {
    knownSlots ??= parsers.map((parser, index) => ({
      ...(fields[index] as Field),
      parser,
      mayBeAbsent: parser.fit("undefined") !== NEVER,
    }));
    return knownSlots;
  }

  function prepared(): Parser {
    const { read, accepts } = compile(objectReader(slots(), options.unknownKeys, messagesOf(definition)));
    return Object.assign(parser, { read, accepts });
  }

  const restOf = (value: Fields): string[] =>
    Object.keys(value).filter((key) => !Object.hasOwn(shape, key) && value[key] !== undefined);
  const isKept = (key: string): boolean => keepsRest && fields.every(({ wireName }) => wireName !== key);

  function is(value: unknown, run: Run): boolean {
    if (!isRecord(value) || !hasRoom(run)) return false;
    const isField = ({ name, parser, mayBeAbsent }: Slot): boolean =>
      (mayBeAbsent || Object.hasOwn(value, name)) && isPart(parser, getOwn(value, name), run);
    return slots().every(isField) && (!!run.leniency || restOf(value).every(isKept));
  }

  function encode(given: unknown): unknown {
    const value = given as Fields;
    const wire: Record<string, unknown> = {};
    for (const { name, wireName, parser, mayBeAbsent } of slots()) {
      const part = getOwn(value, name);
      const encoded = part === undefined && mayBeAbsent ? undefined : parser.encode(part);
      if (encoded !== undefined) setOwn(wire, wireName, encoded);
    }
    if (keepsRest) for (const key of restOf(value).filter(isKept)) setOwn(wire, key, value[key]);
    return wire;
  }

  const parser: Parser = {
    ...containerOf("object", parsers, undefined, "object"),
    definition,
    read: (input, run) => prepared().read(input, run),
    accepts: (input) => prepared().accepts(input),
    is,
    encode,
    partAt(key) {
      const slot = slots().find(({ name }) => name === key);
      return slot && { parser: slot.parser, path: [slot.wireName] };
    },
    identify(value, { of }) {
      const parserFor = (key: string): Parser => slots().find(({ name }) => name === key)?.parser ?? ANYTHING;
      return Object.fromEntries(Object.entries(value as Fields).map(([key, part]) => [key, of(parserFor(key), part)]));
    },
    objectView: () => ({ object: type, hasRules: false }),
    withObject: (change) => change(type),
    rebuild: (change) => objectOf(Object.fromEntries(fields.map(({ name, type }) => [name, change(type)])), options),
  };
  const type = Object.assign(composite(parser), { shape });
  return type;
}

function fieldsOf(shape: Shape, rename: Rename | undefined): readonly Field[] {
  for (const name of typeof rename === "object" ? Object.keys(rename) : []) {
    demand(Object.hasOwn(shape, name), "object", `rename names "${name}", which is not a field`);
  }
  const fields = Object.entries(shape).map(([name, type]) => ({ name, wireName: wireNameOf(name, rename), type }));
  const wireNames = new Set(fields.map(({ wireName }) => wireName));
  demand(wireNames.size === fields.length, "object", "rename gives two fields the same name");
  return Object.freeze(fields);
}
