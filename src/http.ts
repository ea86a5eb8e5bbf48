export { type ExpressRequest, type ExpressResponse, type ExpressValidator, expressValidator } from "./http/express.js";
export {
  type FastifyReplyLike,
  type FastifyRequestLike,
  type FastifyValidator,
  fastifyValidator,
} from "./http/fastify.js";
export { type FileCode, type FileOptions, type FileType, file } from "./http/file.js";
export { type HonoContext, type HonoValidator, honoValidator } from "./http/hono.js";
export { parseRequest } from "./http/parse-request.js";
export type {
  AdapterOptions,
  Decoder,
  ErrorFormatter,
  RefusalStatus,
  RequestContext,
  RequestFailure,
  RequestHeaders,
  RequestOptions,
  RequestParts,
  RequestResult,
  RequestValues,
  RouteParams,
  ValidatorOptions,
} from "./http/parts.js";
export { problemResponse } from "./http/response.js";
export type { SizeOption } from "./http/size-option.js";
export type { HttpCode } from "./http/wording.js";
// Lets a program that imports only this entry name the main entry's types in its declarations.
export type {} from "./index.js";
