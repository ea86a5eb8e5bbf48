import { compile } from "zod";
import * as zod from "./zod.js";

// `strict` throws where zod would silently keep its interpreter.
export const accepts = (schema) => zod.accepts(compile(schema, { strict: true }));
export const parse = (schema) => zod.parse(compile(schema, { strict: true }));
export const { types, messageOf, outputOf, listOf } = zod;
