// Browsers generate no code: even a try that is caught is reported as a breach of a Content-Security-Policy.

import type { CompiledRead, Plan } from "../../core/fast-form.js";
import type { fillOf as generatedFillOf } from "./fill.js";
import type { writerOf as generatedWriterOf } from "./write.js";

/** The plan's own `read`. */
export const compileRead = ({ read }: Plan): CompiledRead => ({ read });

/** The plan's own `accepts`. */
export const compileAccepts = ({ accepts }: Plan): Plan["accepts"] => accepts;

/** There is never a generated writer. */
export const writerOf: typeof generatedWriterOf = () => undefined;

/** Nor is there a generated maker of objects. */
export const fillOf: typeof generatedFillOf = () => undefined;
