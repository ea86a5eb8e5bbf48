import { composite } from "../../core/composite.js";
import type { Slot } from "../../core/fast-form.js";
import { getOwn, isArray, isRecord, setOwn } from "../../core/inspect.js";
import { demand, factoryOptions, type OptionRules, rule } from "../../core/options.js";
import { isType, messagesOf, NEVER, type Parser, parserOf } from "../../core/parser.js";
import type { Run } from "../../core/run.js";
import type { Definition, Field, InferCode, Type } from "../../core/type.js";
import { containerOf, hasRoom, isPart } from "../internal/container.js";
import { onFirstUse } from "../internal/first-use.js";
import { objectReader } from "../internal/object-reader.js";
import { ANYTHING } from "../wrappers/unknown.js";
import type { ObjectKeyOptions, ObjectOptions, ObjectType, Shape, UnknownKeys } from "./object-types.js";
import { CASINGS, type OnlyFields, type Rename, wireNameOf } from "./rename.js";

type Fields = Readonly<Record<string, unknown>>;

const isRename = (value: unknown): boolean =>
  isRecord(value)
    ? Object.values(value).every((name) => typeof name === "string")
    : typeof value === "string" && Object.hasOwn(CASINGS, value);

const isAliases = (value: unknown): boolean =>
  isRecord(value) &&
  Object.values(value).every((names) => isArray(names) && names.every((name) => typeof name === "string"));

/** Every option of `object`. */
export type AllObjectOptions = ObjectOptions & ObjectKeyOptions;

const RULES: OptionRules<AllObjectOptions> = {
  unknownKeys: ["strip", "reject", "keep"],
  rename: rule(isRename, "a convention such as snake_case, or an object of wire names"),
  aliases: rule(isAliases, "an object of lists of wire names"),
  rest: rule(isType, "a type"),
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
  options?: ObjectOptions<Name, Renaming, Unknown> & {
    readonly rename?: NoInfer<OnlyFields<Renaming, keyof S>>;
    readonly aliases?: undefined;
    readonly rest?: undefined;
  },
): ObjectType<S, NoInfer<Renaming>, NoInfer<Unknown>, NoInfer<Name>>;
/** An object that also reads `aliases` of its fields, or parses the `rest` of its keys. */
export function object<
  S extends Shape,
  const Renaming extends Rename<keyof S> | undefined = undefined,
  Unknown extends UnknownKeys = "strip",
  const Name extends string = never,
  Rest extends Type | undefined = undefined,
>(
  shape: S,
  options: ObjectOptions<Name, Renaming, Unknown> &
    ObjectKeyOptions<NoInfer<keyof S>, Rest> & { readonly rename?: NoInfer<OnlyFields<Renaming, keyof S>> },
): ObjectType<
  S,
  NoInfer<Renaming>,
  NoInfer<Rest extends Type ? Rest : Unknown>,
  NoInfer<Name>,
  NoInfer<"duplicate_key" | InferCode<Rest & Type>>
>;
export function object(shape: Shape, options?: AllObjectOptions): Type {
  return objectOf(shape, options);
}

/** `object`, for a shape that is known only at run time. */
export function objectOf(givenShape: Shape, given?: AllObjectOptions): Type & { readonly shape: Shape } {
  demand(isRecord(givenShape), "object", "expected an object of types");
  const shape = Object.freeze({ ...givenShape });
  const options = factoryOptions("object", given, RULES, { unknownKeys: given?.rest ? "keep" : "strip" });
  const keepsRest = options.unknownKeys === "keep";
  demand(keepsRest || !options.rest, "object", "rest keeps the other keys, so unknownKeys must be left out");
  const fields = fieldsOf(shape, options);
  const definition = {
    kind: "object",
    options,
    fields,
    ...(options.rest && { rest: options.rest }),
  } as unknown as Definition;
  const parsers = fields.map(({ name, type }) => parserOf(type, `object field "${name}"`));
  const rest = options.rest ? parserOf(options.rest, "object") : ANYTHING;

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

  const restOf = (value: Fields): string[] =>
    Object.keys(value).filter((key) => !Object.hasOwn(shape, key) && value[key] !== undefined);
  const isKept = (key: string): boolean =>
    keepsRest && fields.every(({ wireName, aliases }) => wireName !== key && !aliases?.includes(key));

  function is(value: unknown, run: Run): boolean {
    if (!isRecord(value) || !hasRoom(run)) return false;
    const isField = ({ name, parser, mayBeAbsent }: Slot): boolean =>
      (mayBeAbsent || Object.hasOwn(value, name)) && isPart(parser, getOwn(value, name), run);
    return (
      slots().every(isField) &&
      restOf(value).every((key) => (isKept(key) ? isPart(rest, value[key], run) : !!run.leniency))
    );
  }

  function encode(given: unknown): unknown {
    const value = given as Fields;
    const wire: Record<string, unknown> = {};
    for (const { name, wireName, parser, mayBeAbsent } of slots()) {
      const part = getOwn(value, name);
      const encoded = part === undefined && mayBeAbsent ? undefined : parser.encode(part);
      if (encoded !== undefined) setOwn(wire, wireName, encoded);
    }
    if (keepsRest) for (const key of restOf(value).filter(isKept)) setOwn(wire, key, rest.encode(value[key]));
    return wire;
  }

  const parser: Parser = {
    ...containerOf("object", [...parsers, rest], undefined, "object"),
    definition,
    ...onFirstUse(
      () => parser,
      () => objectReader(slots(), options.unknownKeys, rest, messagesOf(definition)),
    ),
    is,
    encode,
    partAt(key) {
      const slot = slots().find(({ name }) => name === key);
      return slot ? { parser: slot.parser, path: [slot.wireName] } : options.rest && { parser: rest, path: [key] };
    },
    identify(value, { of }) {
      const parserFor = (key: string): Parser => slots().find(({ name }) => name === key)?.parser ?? rest;
      return Object.fromEntries(Object.entries(value as Fields).map(([key, part]) => [key, of(parserFor(key), part)]));
    },
    objectView: () => ({ object: type, hasRules: false }),
    withObject: (change) => change(type),
    rebuild: (change) =>
      objectOf(Object.fromEntries(fields.map(({ name, type }) => [name, change(type)])), {
        ...options,
        rest: options.rest && change(options.rest),
      }),
  };
  const type = Object.assign(composite(parser), { shape });
  return type;
}

function fieldsOf(shape: Shape, { rename, aliases = {} }: AllObjectOptions): readonly Field[] {
  for (const [option, names] of Object.entries({ rename, aliases })) {
    for (const name of typeof names === "object" ? Object.keys(names) : []) {
      demand(Object.hasOwn(shape, name), "object", `${option} names "${name}", which is not a field`);
    }
  }
  const fields = Object.entries(shape).map(([name, type]): Field => {
    const others = getOwn(aliases, name);
    return { name, wireName: wireNameOf(name, rename), type, ...(others && { aliases: [...others] }) };
  });
  const wireNames = fields.flatMap(({ wireName, aliases = [] }) => [wireName, ...aliases]);
  demand(new Set(wireNames).size === wireNames.length, "object", "rename or aliases give two fields the same name");
  return Object.freeze(fields);
}
