import { type Model, textOfModel } from "./model.js";
import { parserOf } from "./parser.js";
import { type Judge, primitive, wrongType } from "./primitive.js";
import { Problem } from "./problem.js";
import type { Infer, InferWire, Type } from "./type.js";

/** What makes one type of text models differ from another. */
export interface ModelSpec<T extends Type<Model>> {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: object;
  /** The class of its values. */
  readonly model: { readonly prototype: Model };
  readonly judge: Judge<string, T>;
  /** A quicker way to the verdict of `judge`, which builds no model for plain input. */
  readonly accepts?: ((text: string) => boolean) | undefined;
  /** The text of an object of the platform that the type also reads (a `URL`, a `Date`). It must not throw. */
  readonly textOfObject?: (input: unknown) => string | undefined;
}

/** A primitive that reads text, or any model by its text, into a model, and encodes that as its text. */
export function modelType<T extends Type<Model>>(spec: ModelSpec<T>, helpers?: Omit<T, keyof Type>): T {
  const { kind, options, model, judge: judgeText, accepts: acceptsText, textOfObject } = spec;
  const judge: Judge<unknown, T> = (input) => {
    if (typeof input === "string") return judgeText(input);
    const text = textOfModel(input) ?? textOfObject?.(input);
    return text === undefined ? wrongType("string") : judgeText(text);
  };
  const is = (value: unknown): boolean => {
    const text = textOfModel(value);
    if (text === undefined || Object.getPrototypeOf(value) !== model.prototype) return false;
    const again = judgeText(text);
    return !(again instanceof Problem) && (again as Model).text === text;
  };
  const accepts =
    acceptsText &&
    ((input: unknown): boolean =>
      typeof input === "string" ? acceptsText(input) : !(judge(input) instanceof Problem));
  const encode = (value: Infer<T>): InferWire<T> => (value as Model).text as InferWire<T>;
  const type = primitive<T>({ kind, options, judge, accepts, is, encode }, helpers);
  parserOf(type, kind).ofText = spec;
  return type;
}
