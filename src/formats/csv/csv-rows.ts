import type { Result } from "../../core/result.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { type Batch, batchesOf, resultsOf } from "../streams/batch.js";
import type { StreamSource } from "../streams/source.js";
import type { FromCsvOptions } from "./options.js";
import { RowReader } from "./row-reader.js";
import type { CsvCode } from "./wording.js";

/**
 * Reads CSV of any size as `fromCsv` does, and gives one Result for each row. What keeps the rest of the file from
 * being read, such as a missing column, is a last Result whose paths name no row. The limits hold for each row.
 * @example
 * const totals = [];
 * for await (const row of csvRows(object({ qty: integer() }), new Blob(["qty\n4\nx\n"]))) totals.push(row.ok && row.value.qty);
 * totals; // => [4, false]
 */
export function csvRows<T extends Type>(
  type: T,
  source: StreamSource,
  options?: FromCsvOptions,
): AsyncGenerator<Result<Infer<T>, InferCode<T> | CsvCode>, void, undefined>;
export function csvRows(type: Type, source: StreamSource, options?: FromCsvOptions): AsyncGenerator<Result<unknown>> {
  return resultsOf(csvBatches(type, source, options));
}

/** The rows of `csvRows` with their lines, chunk by chunk. */
export function csvBatches(type: Type, source: StreamSource, options?: FromCsvOptions): AsyncGenerator<Batch> {
  return batchesOf(source, new RowReader("csvRows", type, options));
}
