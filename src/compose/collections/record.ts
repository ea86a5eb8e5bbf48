import type { WithBrand } from "../../core/brand.js";
import { acceptsByReading, composite } from "../../core/composite.js";
import { isRecord, setOwn } from "../../core/inspect.js";
import type { Model } from "../../core/model.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { messagesOf, type Parser, parserOf } from "../../core/parser.js";
import { problem } from "../../core/problem.js";
import { isOver, REJECTED, type Run, report } from "../../core/run.js";
import type { Definition, Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { containerOf, hasRoom, isPart, readPart, rejectEntry } from "../internal/container.js";
import { COUNT_RULES, type CountOptions, countCheck } from "../internal/count.js";
import { duplicateWording } from "../internal/duplicate.js";
import type { ListCode } from "../internal/list.js";
import { TEXT_SOURCE } from "../internal/text-source.js";

/** The options of `record`. */
export interface RecordOptions<Name extends string = string> extends CommonOptions<ListCode, Name>, CountOptions {}

/** A plain object with keys of one type, none of them required. A model stands as a key by its text. */
export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : Partial<Record<Key extends Model ? Key["text"] : Key extends string | number ? Key : string, Value>>;

// A value that can be no key stands as one by its wire form.
type KeyOf<Key extends Type> = Infer<Key> extends string | number | Model ? Infer<Key> : InferWire<Key>;

/** The type that `record` gives. */
export interface RecordType<Key extends Type, Item extends Type, Name extends string = never>
  extends Type<
    WithBrand<RecordOf<KeyOf<Key>, Infer<Item>>, Name>,
    ListCode | InferCode<Key> | InferCode<Item>,
    RecordOf<InferWire<Key>, InferWire<Item>>
  > {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [RecordOf<InferWire<Key>, InferInput<Item>>];
}

/**
 * A plain object whose keys have one type and whose values have another. Each key takes its type's own spelling.
 * @example
 * record(uuid(), integer({ min: 0 }));
 */
export function record<Key extends Type, Item extends Type, const Name extends string = never>(
  key: Key,
  item: Item,
  options?: RecordOptions<Name>,
): RecordType<Key, Item, NoInfer<Name>>;
export function record(keyType: Type, itemType: Type, given?: RecordOptions): Type {
  const options = factoryOptions("record", given, COUNT_RULES);
  const definition = { kind: "record", options, key: keyType, item: itemType } as Definition;
  const messages = messagesOf(definition);
  const keyParser = parserOf(keyType, "record");
  const item = parserOf(itemType, "record");
  demand(keyParser.role !== "container", "record", "the key's type must read text");
  const isOwnWireForm = keyParser.role === "leaf" && !keyType.definition.inner && !keyType.definition.options.custom;
  const checkCount = countCheck("record", options, "entry");

  function readKey(key: string, keyRun: Run): string | typeof REJECTED {
    const value = readPart(keyParser, key, key, keyRun);
    if (value === REJECTED) return value;
    return String(typeof value === "string" || typeof value === "number" ? value : keyParser.encode(value));
  }

  // A key in the value is the parsed one where that is a string or a number, and else its wire form.
  function wireKeyOf(name: string): string {
    if (isOwnWireForm) return name;
    const value = [name, Number(name)].find((each) => `${each}` === name && keyType.is(each));
    return value === undefined ? name : String(keyParser.encode(value));
  }

  function read(input: unknown, run: Run): unknown {
    if (!isRecord(input) || run.room === 0) return rejectEntry(input, "object", run, messages);
    const mark = run.problems.length;
    const keys = presentKeys(input);
    const wrongCount = checkCount(keys.length);
    if (wrongCount) report(run, wrongCount, messages);
    const keyRun = { ...run, source: TEXT_SOURCE, tally: undefined };
    const values: Record<string, unknown> = {};
    for (const key of keys) {
      const name = readKey(key, keyRun);
      if (name !== REJECTED && Object.hasOwn(values, name)) {
        report(run, problem(duplicateWording, "duplicate"), messages, key);
      }
      const value = readPart(item, input[key], key, run);
      if (name !== REJECTED) setOwn(values, name, value);
      if (run.problems.length > mark && isOver(run)) break;
    }
    return run.problems.length === mark ? values : REJECTED;
  }

  function is(value: unknown, run: Run): boolean {
    if (!isRecord(value) || !hasRoom(run)) return false;
    const keys = presentKeys(value);
    const keyRun = { ...run, problems: [], source: TEXT_SOURCE, isInspection: true };
    const isKey = (key: string): boolean => !!run.leniency || readKey(wireKeyOf(key), keyRun) === key;
    return (
      (!!run.leniency || !checkCount(keys.length)) && keys.every((key) => isKey(key) && isPart(item, value[key], run))
    );
  }

  function encode(value: unknown): unknown {
    const values = value as Record<string, unknown>;
    const wire: Record<string, unknown> = {};
    for (const key of presentKeys(values)) setOwn(wire, wireKeyOf(key), item.encode(values[key]));
    return wire;
  }

  const parser: Parser = {
    ...containerOf("object", [item], messages, "record"),
    definition,
    read,
    accepts: (input) => acceptsByReading(parser, input),
    is,
    encode,
    partAt: (key) => ({ parser: item, path: [typeof key === "string" ? wireKeyOf(key) : key] }),
    identify(value, { of }) {
      const values = value as Record<string, unknown>;
      return Object.fromEntries(presentKeys(values).map((key) => [key, of(item, values[key])]));
    },
    rebuild: (change) => record(keyType, change(itemType), options),
  };
  return composite(parser);
}

// A key that holds `undefined` is absent, as it is to JSON.
function presentKeys(source: Readonly<Record<string, unknown>>): string[] {
  return Object.keys(source).filter((key) => source[key] !== undefined);
}
