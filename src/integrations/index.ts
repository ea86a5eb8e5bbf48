export { asOutput } from "./as-output.js";
export { type FormValuesOptions, formValues } from "./form-values.js";
