import { sample } from "proofmark/testing";
import { entries } from "./entries.js";

const { base64, byteSize, date, email, formValues, fromJson, httpUrl, object, optional } = entries.main;
const { fromJsonSchema, toJsonSchema } = entries.schema;
const { file } = entries.http;

test("every entry loads without TextDecoder, and text is read", () => {
  const Account = object({ owner: email(), site: httpUrl(), quota: byteSize({ max: "1 GB" }) });
  const source = '{"owner":"zoë@Bücher.example","site":"https://example.com","quota":"2 GB"}';
  expect(globalThis.TextDecoder).toBeUndefined();
  expect(fromJson(Account, source).issues).toMatchObject([{ code: "too_big", path: ["quota"] }]);
  expect(sample(Account).filter(Account.is)).toHaveLength(10);
  expect(base64().accepts("dGVh")).toBe(true);
  expect(fromJsonSchema(toJsonSchema(Account)).accepts({})).toBe(false);
});

test("a form's values are read from real inputs", () => {
  document.body.innerHTML = '<input type="file"><input type="number"><input type="date">';
  const [upload, count, day] = document.querySelectorAll("input");
  const Form = formValues(object({ photo: optional(file()), size: optional(byteSize()), on: optional(date()) }));
  const values = { photo: upload.files, size: count.valueAsNumber, on: day.valueAsDate };
  expect(Form["~standard"].validate(values).value).toEqual({});
});
