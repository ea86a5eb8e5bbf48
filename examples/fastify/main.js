// A Fastify route that takes a file, with no multipart plugin.
import Fastify from "fastify";
import { line, object } from "proofmark";
import { fastifyValidator, file } from "proofmark/http";

const input = fastifyValidator(
  { body: object({ caption: line(), photo: file({ maxSize: "2 MiB", types: ["image/*"] }) }) },
  // Any site can make a browser post this type, so a route that trusts cookies also needs a check against CSRF.
  { bodyTypes: ["multipart/form-data"], limit: "3 MiB" },
);

const app = Fastify().post("/photos", input, async (request) => {
  const { caption, photo } = input.values(request).body;
  return { caption, name: photo.name, bytes: photo.size };
});

const origin = await app.listen({ host: "127.0.0.1", port: 0 });

for (const type of ["image/png", "text/html"]) {
  const body = new FormData();
  body.set("caption", "Harbour at dawn");
  body.set("photo", new File([new Uint8Array(2048)], "harbour.png", { type }));
  const response = await fetch(`${origin}/photos`, { method: "POST", body });
  console.log(response.status, await response.text());
}
await app.close();
