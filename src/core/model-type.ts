import { type Model, textOfModel } from "./model.js";
import { primitive, type Validator, wrongType } from "./primitive.js";
import { type Explainer, Problem } from "./problem.js";
import type { Infer, InferWire, Type } from "./type.js";

/** What makes one type of text models differ from another. */
export interface ModelSpec<T extends Type<Model>> {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: object;
  /** The class of its values. */
  readonly model: { readonly prototype: Model };
  readonly validate: Validator<string, T>;
  /** A quicker way to the verdict of `validate`, which builds no model for plain input. */
  readonly accepts?: ((text: string) => boolean) | undefined;
  /** See `PrimitiveSpec.explain`. */
  readonly explain?: Explainer | undefined;
  /** See `Parser.isSecret`. */
  readonly isSecret?: true | undefined;
  /** The text of an object of the platform that the type also reads (a `URL`, a `Date`). It must not throw. */
  readonly textOfObject?: (input: unknown) => string | undefined;
}

/** A primitive that reads text, or any model by its text, into a model, and encodes that as its text. */
export function modelType<T extends Type<Model>>(spec: ModelSpec<T>, helpers?: Omit<T, keyof Type>): T {
  const { kind, options, model, validate: validateText, accepts: acceptsText, textOfObject, explain, isSecret } = spec;
  const validate: Validator<unknown, T> = (input) => {
    if (typeof input === "string") return validateText(input);
    const text = textOfModel(input) ?? textOfObject?.(input);
    return text === undefined ? wrongType("string") : validateText(text);
  };
  const is = (value: unknown): boolean => {
    const text = textOfModel(value);
    if (text === undefined || Object.getPrototypeOf(value) !== model.prototype) return false;
    const again = validateText(text);
    return !(again instanceof Problem) && (again as Model).text === text;
  };
  const accepts =
    acceptsText &&
    ((input: unknown): boolean =>
      typeof input === "string" ? acceptsText(input) : !(validate(input) instanceof Problem));
  const encode = (value: Infer<T>): InferWire<T> => (value as Model).text as InferWire<T>;
  const ofText = { model, validate: validateText };
  return primitive<T>({ kind, options, validate, accepts, is, encode, explain, isSecret, ofText }, helpers);
}
