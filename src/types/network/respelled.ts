import type { Model } from "../../core/model.js";
import { type ModelSpec, modelType } from "../../core/model-type.js";
import type { Problem } from "../../core/problem.js";
import type { Infer, InferCode, Type } from "../../core/type.js";

/** A type whose models hold nothing but canonical text, which it finds by a short path or else by a full read. */
export interface RespelledSpec<T extends Type<Model>> extends Omit<ModelSpec<T>, "model" | "validate" | "accepts"> {
  readonly model: { readonly prototype: Model; new (text: string): Model };
  /** The canonical text of plain input that the type takes, or `undefined` to have it read. */
  readonly plain: (text: string) => string | undefined;
  /** The canonical text of any input, or the problem with it. */
  readonly read: (text: string) => string | Problem<InferCode<T>>;
}

/** Makes the type. Its `accepts` builds no model. */
export function respelled<T extends Type<Model>>(spec: RespelledSpec<T>, helpers?: Omit<T, keyof Type>): T {
  const { model, plain, read } = spec;
  const validate = (text: string): Infer<T> | Problem<InferCode<T>> => {
    const canonical = plain(text) ?? read(text);
    return typeof canonical === "string" ? new model(canonical) : canonical;
  };
  const accepts = (text: string): boolean => typeof (plain(text) ?? read(text)) === "string";
  return modelType<T>({ ...spec, validate, accepts }, helpers);
}
