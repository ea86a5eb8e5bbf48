// Checks the options of `parseRequest` and the adapters.
import { isContext } from "../compose/rules/context.js";
import { isRecord } from "../core/inspect.js";
import { demand, type OptionRules, type Resolved, resolveOptions } from "../core/options.js";
import { FORM_RULES } from "../formats/form/from-form.js";
import { readableIn } from "./body-formats.js";
import { isMediaRange, MEDIA_RANGES } from "./media-type.js";
import type { AdapterOptions, RequestContext } from "./parts.js";
import { SIZE, sizeOf } from "./size-option.js";

type Options = AdapterOptions<never>;

const RULES: OptionRules<Options> = {
  bodyTypes: MEDIA_RANGES,
  limit: SIZE,
  decoders: [
    (value: unknown) =>
      isRecord(value) && Object.entries(value).every(([key, read]) => isMediaRange(key) && typeof read === "function"),
    "an object of functions by media type",
  ],
  form: [isRecord, "an object with the options of fromForm"],
  errors: [
    (value: unknown) => value === "problem" || value === "drf" || value === "drf-flat" || typeof value === "function",
    '"problem", "drf", "drf-flat" or a function',
  ],
  invalidStatus: [400, 422],
  context: [
    (value: unknown) => typeof value === "function" || isRequestContext(value),
    "Token.of(value), a list of such values, or a function that gives them",
  ],
};

const DEFAULTS = {
  limit: "1 MiB",
  decoders: {},
  form: {},
  errors: "problem",
  invalidStatus: 422,
  context: [],
} as const;

/** The options of a route, with their defaults, and `limit` in bytes. */
export type RouteOptions = Resolved<Options, typeof DEFAULTS> & { readonly limit: number };

/** Checks the options that were given to the function `owner`. */
export function routeOptionsOf(owner: string, given: Options | undefined): RouteOptions {
  const resolved = resolveOptions(owner, given, RULES, DEFAULTS);
  const options: RouteOptions = {
    ...resolved,
    limit: Number(sizeOf(resolved.limit).bytes),
    decoders: { ...resolved.decoders },
    form: resolveOptions(`${owner} option "form"`, resolved.form, FORM_RULES),
  };
  const unreadable = options.bodyTypes?.find(
    (range) => !range.includes("*") && readableIn(range, options.decoders).length === 0,
  );
  demand(!unreadable, owner, `bodyTypes lists "${unreadable}", which needs an entry in decoders`);
  return options;
}

/** Is this a token's value, or a list of them? */
export function isRequestContext(value: unknown): value is RequestContext {
  return [value].flat().every((each) => isContext(Object(each).token));
}
