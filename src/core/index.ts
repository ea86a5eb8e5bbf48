// An empty export brings users the codes that a file declares.

export type { BoundCode, LengthCode, LengthUnit } from "./bounds.js";
export type { Brand, Branded, WithBrand } from "./brand.js";
export { defineType, type TypeSpec } from "./define-type.js";
export type {} from "./depth.js";
export { DefinitionError, ParseError } from "./errors.js";
export type { BuiltInCode, Issue, IssueParams, IssueWith, Messages, NoParams, ParamsOf, Path } from "./issue.js";
export type { Kind } from "./kind.js";
export type { Model } from "./model.js";
export type { CommonOptions } from "./options.js";
export type { Order } from "./order.js";
export type { Literal } from "./parser.js";
export type {} from "./pasted.js";
export { Allow, Disallow, Must, type Permission, type Policy, type PolicyCode } from "./policy.js";
export type { Phrase } from "./problem.js";
export { type Failure, fail, ok, type Result, type Success } from "./result.js";
export type { Definition, Field, Infer, InferCode, InferInput, InferWire, Type, WrapperType } from "./type.js";
