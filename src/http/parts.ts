// What the compiler knows about requests.

import type { AsyncType } from "../compose/internal/async-type.js";
import type { ContextValue } from "../compose/rules/context.js";
import type { Issue } from "../core/issue.js";
import type { Failure, Result, Success } from "../core/result.js";
import type { Infer, Type } from "../core/type.js";
import type { FromFormOptions } from "../formats/form/from-form.js";
import type { SizeOption } from "./size-option.js";

/** The type of each part of a request. A part without one is not read. */
export interface RequestParts<Part = Type> {
  /** The route's parameters. */
  readonly params?: Part | undefined;
  readonly query?: Part | undefined;
  /** Field names match in any case. */
  readonly headers?: Part | undefined;
  readonly body?: Part | undefined;
}

/** Parts that may have asynchronous rules. */
export type AnyParts = RequestParts<Type | AsyncType>;

/** `Parts`, unless one of them is misspelt. */
export type KnownParts<Parts> = Parts & { readonly [Key in Exclude<keyof Parts, keyof RequestParts>]: never };

/** The value of one part, or `undefined` where it has no type. */
export type PartValue<T> = T extends Type | AsyncType ? Infer<T> : undefined;

/** The parsed parts of a request. */
export type RequestValues<Parts extends AnyParts> = {
  [Part in "params" | "query" | "headers" | "body"]: Part extends keyof Parts ? PartValue<Parts[Part]> : undefined;
} & {};

/** Malformed, too large, in another media type or encoding, or invalid. */
export type RefusalStatus = 400 | 413 | 415 | 422;

/** The issues of a request, and the reply that tells its sender of them. */
export interface RequestFailure extends Failure {
  readonly response: Response;
}

/** The parsed parts of a request, or its failure. Check `ok` to tell which. */
export type RequestResult<Parts extends AnyParts> = Success<RequestValues<Parts>> | RequestFailure;

/**
 * Reads a body of one media type. Whatever it throws counts as a malformed body.
 * @example
 * import { decode } from "@msgpack/msgpack";
 * const fromMessagePack: Decoder = (type, bytes) => type.parse(decode(bytes));
 */
export type Decoder = (type: Type, bytes: Uint8Array) => Result<unknown> | Promise<Result<unknown>>;

/** The headers of a request by their names in lower case. The values of a repeated one are joined by commas. */
export type RequestHeaders = ReadonlyMap<string, string>;

/** Gives the reply to a rejected request, or a promise of it: a whole `Response`, or data to send as JSON. */
export type ErrorFormatter = (issues: readonly Issue[], status: RefusalStatus, headers: RequestHeaders) => unknown;

/** The values of the context tokens that a request's rules name. */
export type RequestContext = ContextValue | readonly ContextValue[];

/** The options that `parseRequest` and the framework adapters share. */
export interface ValidatorOptions {
  /**
   * The media types or ranges of the bodies to read; others get 415. By default, all that can be read, which includes
   * the forms that any other site can make a browser post.
   */
  readonly bodyTypes?: readonly string[] | undefined;
  /** The greatest size of a body, which is enforced while it is read. Default 1 MiB. */
  readonly limit?: SizeOption | undefined;
  /** Readers for further media types or ranges. The first that fits is used, ahead of the built-in ones. */
  readonly decoders?: Readonly<Record<string, Decoder>> | undefined;
  /** The body of a rejection. Default `"problem"`, for RFC 9457 problem details. */
  readonly errors?: "problem" | "drf" | "drf-flat" | ErrorFormatter | undefined;
  /** The status of a request that is well formed, but fails validation. Default 422. */
  readonly invalidStatus?: 400 | 422 | undefined;
  /** The options of `fromForm`, for the query and for a body that is a form. */
  readonly form?: FromFormOptions | undefined;
  /** Values for the rules of all parts, such as `Plan.of(plan)`. */
  readonly context?: RequestContext | undefined;
}

/** The options of a framework adapter. */
export interface AdapterOptions<Request> extends Omit<ValidatorOptions, "context"> {
  /** Values for the rules of all parts, or a function that gives them for each request. */
  readonly context?: RequestContext | ((request: Request) => RequestContext | PromiseLike<RequestContext>) | undefined;
}

/** A route's parameters, as a router gives them. */
export type RouteParams = Readonly<Record<string, string | readonly string[] | undefined>>;

/** The options of `parseRequest`. */
export interface RequestOptions extends ValidatorOptions {
  /** The route's parameters. */
  readonly params?: RouteParams | undefined;
}
