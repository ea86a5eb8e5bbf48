// A service with an OpenAPI document, on this machine only: node examples/service/main.js [port]
//   curl localhost:8080/openapi.json
//   curl localhost:8080/members -H "X-Team-Key: small" --json '{"full_name": "Ada", "email": "ada@example.com"}'
import express from "express";
import { integer } from "proofmark";
import { expressValidator } from "proofmark/http";
import { document } from "./openapi.js";
import { bodyTypes, operations } from "./operations.js";
import { Team } from "./team.js";
import { CurrentTeam } from "./types.js";

const teams = new Map([
  ["small", new Team(2)],
  ["large", new Team(50)],
]);

const sendProblem = (res, status, title) => res.status(status).type("application/problem+json").json({ title, status });

function authenticate(req, res, next) {
  req.team = teams.get(req.get("x-team-key"));
  return req.team ? next() : sendProblem(res, 401, "Unauthorized");
}

const app = express().get("/openapi.json", (_req, res) => res.json(document));

for (const { method, path, parts, reply, run } of operations) {
  const input = expressValidator(parts, { bodyTypes, context: (req) => CurrentTeam.of(req.team) });
  app[method](path.replace(/{(\w+)}/g, ":$1"), authenticate, input, async (req, res) => {
    const value = await run(req.team, input.values(req));
    return value ? res.status(reply.status).json(reply.type.encode(value)) : sendProblem(res, 404, "Not Found");
  });
}

const port = integer({ width: "u16" }).parseOrThrow(process.argv[2] ?? 8080);
const server = app.listen(port, "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
