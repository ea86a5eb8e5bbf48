import { describeRequest, toComponents } from "proofmark/schema";
import { bodyTypes, operations } from "./operations.js";
import { Member, Members, NewMember, Problem } from "./types.js";

// A request is described by what its type reads, and a reply by what its type writes.
const requests = { NewMember };
const replies = { Member, Members, Problem };

function responseOf(description, mediaType, type) {
  const name = Object.keys(replies).find((key) => replies[key] === type);
  return { description, content: { [mediaType]: { schema: { $ref: `#/components/schemas/${name}` } } } };
}

const paths = {};
for (const { id, method, path, parts, reply } of operations) {
  paths[path] ??= {};
  paths[path][method] = {
    operationId: id,
    ...describeRequest(parts, { components: requests, bodyTypes }),
    responses: {
      [reply.status]: responseOf(reply.description, "application/json", reply.type),
      "4XX": responseOf("Why the request was rejected", "application/problem+json", Problem),
    },
  };
}

export const document = {
  openapi: "3.1.0",
  info: { title: "Team members", version: "1.0.0" },
  paths,
  components: {
    schemas: { ...toComponents(requests, { io: "input" }), ...toComponents(replies) },
    securitySchemes: { teamKey: { type: "apiKey", in: "header", name: "X-Team-Key" } },
  },
  security: [{ teamKey: [] }],
};
