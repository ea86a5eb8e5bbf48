// An Express route that takes a path parameter and a JSON body.
import { once } from "node:events";
import express from "express";
import { email, integer, line, object } from "proofmark";
import { expressValidator } from "proofmark/http";

const input = expressValidator(
  { params: object({ team: integer({ min: 1 }) }), body: object({ name: line({ min: 2 }), contact: email() }) },
  // Any site can make a browser post a form, with its cookies. It cannot do so with JSON.
  { bodyTypes: ["application/json"] },
);

const app = express().post("/teams/:team/members", input, (req, res) => {
  const { params, body } = input.values(req);
  res.status(201).json({ team: params.team, mailHost: body.contact.host.name });
});

const server = app.listen(0, "127.0.0.1");
await once(server, "listening");

for (const contact of ["ada@Example.com", "ada"]) {
  const url = `http://127.0.0.1:${server.address().port}/teams/7/members`;
  const body = JSON.stringify({ name: "Ada", contact });
  const response = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
  console.log(response.status, await response.text());
}
server.close();
