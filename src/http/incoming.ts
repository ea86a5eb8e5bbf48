import type { Result } from "../core/result.js";
import type { RequestHeaders, RouteParams } from "./parts.js";

/** A body: its bytes, or what an earlier parser made of them. */
export type Content = Uint8Array | Parsed;

/** What an earlier parser made of a body. */
export interface Parsed {
  readonly data: unknown;
  /** The files that it kept apart from `data`, as multer does. */
  readonly uploads?: readonly unknown[];
}

/** A request from any server. It has no origin, so no `Host` header can keep it from being read. */
export interface Incoming {
  /** The request's target or its whole URL. */
  readonly url: string;
  readonly params: RouteParams | undefined;
  readonly headers: RequestHeaders;
  /** Set where something earlier has undone the `Content-Encoding`. */
  readonly isDecompressed?: boolean;
  /** Gives the body. It fails with `too_large` past `limit`, and with `invalid_body` if the sender hangs up. */
  readonly content: (limit: number) => Promise<Result<Content>>;
}
