import { boundWording } from "../core/bounds.js";
import type { WithBrand } from "../core/brand.js";
import { kindOf, tagOf } from "../core/inspect.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../core/options.js";
import { primitive, wrongType } from "../core/primitive.js";
import { type Problem, problem } from "../core/problem.js";
import type { Type } from "../core/type.js";
import { essenceOf, isInRange, MEDIA_RANGES } from "./media-type.js";
import { SIZE, type SizeOption, sizeOf } from "./size-option.js";
import { httpWording } from "./wording.js";

/** The codes of `file`. */
export type FileCode = "wrong_type" | "too_big" | "wrong_media_type";

/** The options of `file`. */
export interface FileOptions<Name extends string = string> extends CommonOptions<FileCode, Name> {
  /** The greatest size to take. A request's `limit` applies as well. */
  readonly maxSize?: SizeOption | undefined;
  /** The media types to take, such as `"application/pdf"` or `"image/*"`. A file's type is what its sender claims. */
  readonly types?: readonly string[] | undefined;
}

/** The type that `file` gives. JSON has no form for a file, so `encode` gives the file itself. */
export type FileType<Value = File> = Type<Value, FileCode, File>;

const RULES: OptionRules<FileOptions> = { maxSize: SIZE, types: MEDIA_RANGES };

/**
 * An uploaded `File`. A `Blob` becomes a file named `blob`, as it does in a `FormData`.
 * @example
 * object({ photo: file({ maxSize: "500 KB", types: ["image/*"] }) });
 */
export function file<const Name extends string = never>(options?: FileOptions<Name>): FileType<WithBrand<File, Name>>;
export function file(given?: FileOptions): FileType {
  const options = factoryOptions("file", given, RULES);
  const { types } = options;
  const max = options.maxSize === undefined ? undefined : sizeOf(options.maxSize);

  function validate(input: unknown): File | Problem<FileCode> {
    if (!isBlob(input)) return wrongType("file");
    if (max && input.size > max.bytes) return problem(boundWording, "too_big", { max: max.text });
    if (types && !types.some((range) => isInRange(essenceOf(input.type), range))) {
      return problem(httpWording, "wrong_media_type", { expected: types });
    }
    return tagOf(input) === "File" ? (input as File) : new File([input], "blob", { type: input.type });
  }

  return primitive<FileType>({ kind: "file", options, takes: ["file"], validate });
}

function isBlob(input: unknown): input is Blob {
  try {
    return kindOf(input) === "file" && (input as Blob).size >= 0 && typeof (input as Blob).type === "string";
  } catch {
    return false; // An object with a file's prototype but not its data.
  }
}
