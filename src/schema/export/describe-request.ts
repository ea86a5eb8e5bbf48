import { type AsyncType, asyncPartsOf } from "../../compose/internal/async-type.js";
import { isArray, isRecord } from "../../core/inspect.js";
import { demand, type OptionRules, resolveOptions, STRING } from "../../core/options.js";
import { isType, parserOf } from "../../core/parser.js";
import { holdsType } from "../../core/readers.js";
import type { Type } from "../../core/type.js";
import { mayBeLeftOut } from "./absence.js";
import { type Components, componentNaming, OPENAPI_DEFAULTS } from "./components.js";
import type { Context, JsonSchema } from "./context.js";
import { COMMON_RULES, exporter, type Naming, withoutAsyncRules } from "./exporter.js";
import { DEEP_OBJECT, differsInForm, fieldTypesOf, isFormType, isNested } from "./forms.js";
import { type OpenApiParameter, parametersOf } from "./parameters.js";

/** The type of each part of a request, as `parseRequest` takes them. */
interface Parts {
  readonly params?: Type | AsyncType | undefined;
  readonly query?: Type | AsyncType | undefined;
  readonly headers?: Type | AsyncType | undefined;
  readonly body?: Type | AsyncType | undefined;
}

/** The options of `describeRequest`. */
export interface DescribeRequestOptions {
  /** Default `"openapi-3.1"`. */
  readonly target?: "openapi-3.1" | "openapi-3.0" | undefined;
  /** The types that were given to `toComponents`. These, and any with an `id` annotation, are referred to. */
  readonly components?: Components | undefined;
  /** What stands before a name in a `$ref`. Default `"#/components/schemas/"`. */
  readonly prefix?: string | undefined;
  /** The media types of the body. Default `application/json`, or `multipart/form-data` for a body that holds a file. */
  readonly bodyTypes?: readonly string[] | undefined;
  /** What to do with a rule that the target cannot express. Default `"omit"`. */
  readonly unrepresentable?: "omit" | "throw" | undefined;
}

/** OpenAPI's Request Body Object. */
export interface OpenApiRequestBody {
  required: boolean;
  content: Record<string, { schema: JsonSchema; encoding?: Record<string, { style: "deepObject"; explode: true }> }>;
}

/** The members of an OpenAPI operation that describe its request. */
export interface OpenApiRequest {
  parameters: OpenApiParameter[];
  requestBody?: OpenApiRequestBody;
}

const OWNER = "describeRequest";
const UNNAMED = "proofmark.unnamed";
const TYPE = [(value: unknown) => isType(value) || asyncPartsOf(value), "a type"] as const;
const PART_RULES: OptionRules<Parts> = { params: TYPE, query: TYPE, headers: TYPE, body: TYPE };
const RULES: OptionRules<DescribeRequestOptions> = {
  ...COMMON_RULES,
  target: ["openapi-3.1", "openapi-3.0"],
  components: [isRecord, "an object of types by their names"],
  prefix: STRING,
  bodyTypes: [
    (value: unknown) => isArray(value) && value.length > 0 && value.every((type) => typeof type === "string"),
    "a list of media types",
  ],
};

const holdsFile = holdsType(({ definition }) => definition.kind === "file");

/**
 * The `parameters` and `requestBody` of an OpenAPI operation, from the parts that `parseRequest` takes.
 * @throws DefinitionError for a type that holds itself and has no name.
 * @example
 * const { parameters } = describeRequest({ query: object({ draft: optional(boolean()) }) });
 * parameters; // => [{ name: "draft", in: "query", required: false, schema: { type: "boolean" } }]
 */
export function describeRequest(parts: Parts, given?: DescribeRequestOptions): OpenApiRequest {
  demand(isRecord(parts), OWNER, "expected an object of the request's parts");
  const types = resolveOptions(OWNER, parts as Parts, PART_RULES);
  const options = { ...resolveOptions(OWNER, given, RULES, OPENAPI_DEFAULTS), io: "input" } as const;
  const [params, query, headers, body] = [types.params, types.query, types.headers, types.body].map(
    (type) => type && withoutAsyncRules(OWNER, type, options),
  );
  const naming = componentNaming(OWNER, options.components ?? {}, options.prefix);
  let count = 0;
  const invent = (): string => UNNAMED + ++count;
  const ofJson = exporter(OWNER, options, { ...naming, invent });
  const nameInForm: Naming["given"] = (definition) => {
    const name = naming.given(definition);
    return name !== undefined && differsInForm(definition) ? undefined : name;
  };
  const ofForm = exporter(OWNER, { ...options, isForm: true }, { ...naming, invent, given: nameInForm });
  const parameters = [
    ...(params ? parametersOf(params, "path", ofForm) : []),
    ...(query ? parametersOf(query, "query", ofForm) : []),
    ...(headers ? parametersOf(headers, "header", ofForm) : []),
  ];
  const request = body ? { parameters, requestBody: bodyOf(body, options.bodyTypes, ofJson, ofForm) } : { parameters };
  // An operation has no place for a schema that others refer to. Inside a component, `toComponents` finds it one.
  const isComplete = count === 0 || !JSON.stringify(request).includes(UNNAMED);
  demand(isComplete, OWNER, "a type that holds itself needs an id annotation, or a name in components");
  return request;
}

function bodyOf(
  type: Type,
  given: readonly string[] | undefined,
  ofJson: Context,
  ofForm: Context,
): OpenApiRequestBody {
  const mediaTypes = given ?? [holdsFile(parserOf(type, OWNER)) ? "multipart/form-data" : "application/json"];
  const content = mediaTypes.map((mediaType) => [
    mediaType,
    isFormType(mediaType) ? formContentOf(type, ofForm) : { schema: ofJson.describe(type) },
  ]);
  return { required: !mayBeLeftOut(type), content: Object.fromEntries(content) };
}

function formContentOf(type: Type, context: Context): OpenApiRequestBody["content"][string] {
  const schema = context.describe(type);
  const nested = fieldTypesOf(type).filter(([, types]) => types.some(isNested));
  if (nested.length === 0) return { schema };
  return { schema, encoding: Object.fromEntries(nested.map(([name]) => [name, { ...DEEP_OBJECT }])) };
}
