// Headers, media types and bodies, from requests that are made in memory and never sent.
import { array, integer, line, object, optional } from "proofmark";
import { parseRequest } from "proofmark/http";
import { checkIssues, must, tried } from "../laws.js";

const PARTS = {
  headers: object({ "x-tags": optional(array(line())) }),
  body: object({ name: line(), count: optional(integer()) }),
};

async function check(text) {
  const [type, tags = "", ...rest] = text.split("\n");
  const init = { method: "POST", headers: { "content-type": type, "x-tags": tags }, body: rest.join("\n") };
  const request = tried(() => new Request("https://example.com/", init));
  if (!request) return { ok: false };
  const result = await parseRequest(request, PARTS, { limit: 1024 });
  if (result.ok) must(PARTS.body.is(result.value.body), "a value that was read is one", result.value);
  else {
    checkIssues(result);
    must([400, 413, 415, 422].includes((await result.response.json()).status), "the reply is a problem", result.issues);
  }
  return result;
}

export const REQUEST_TARGET = {
  name: "request",
  // A media type, a list header and the body, each on its own line.
  seeds: [
    'application/a+json; charset="utf-8"\na, "b,\\"c"\n{"name": "x", "count": 1}',
    "application/x-www-form-urlencoded;charset=iso-8859-1\n\nname=x&count=2",
    'multipart/form-data; boundary=b\na\n--b\r\nContent-Disposition: form-data; name="name"\r\n\r\nx\r\n--b--\r\n',
  ],
  prepare: () => ({ setting: {}, check }),
};
