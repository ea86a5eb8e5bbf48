export { type Annotations, annotate } from "./compose/wrappers/annotate.js";
// Lets a program that imports only this entry name the main entry's types in its declarations.
export type {} from "./index.js";
export type { JsonSchema, JsonSchemaTarget } from "./schema/export/context.js";
export {
  type DescribeRequestOptions,
  describeRequest,
  type OpenApiRequest,
  type OpenApiRequestBody,
} from "./schema/export/describe-request.js";
export { nullAsAbsent } from "./schema/export/null-as-absent.js";
export type { OpenApiParameter } from "./schema/export/parameters.js";
export { type ToComponentsOptions, toComponents } from "./schema/export/to-components.js";
export { type ToJsonSchemaOptions, toJsonSchema } from "./schema/export/to-json-schema.js";
export { type WithJsonSchemaOptions, withJsonSchema } from "./schema/export/with-json-schema.js";
export type { JsonSchemaDialect } from "./schema/json-schema/dialect.js";
export {
  type FromJsonSchemaOptions,
  fromJsonSchema,
  type JsonSchemaCode,
} from "./schema/json-schema/from-json-schema.js";
export type { JsonStructureCode } from "./schema/json-structure/codes.js";
export { type FromJsonStructureOptions, fromJsonStructure } from "./schema/json-structure/index.js";
export { type FromJtdOptions, fromJtd, type JtdCode, type JtdIssue, type JtdType } from "./schema/jtd/index.js";
export { fromShape } from "./schema/shape/index.js";
export type { SchemaCode, SchemaReason } from "./schema/wording.js";
