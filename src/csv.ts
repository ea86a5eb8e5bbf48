export { csvRows } from "./formats/csv/csv-rows.js";
export { fromCsv } from "./formats/csv/from-csv.js";
export type { FromCsvOptions, ToCsvOptions } from "./formats/csv/options.js";
export { toCsv } from "./formats/csv/to-csv.js";
export type { AmbiguityReason, CsvCode, CsvReason, CsvWarningCode } from "./formats/csv/wording.js";
