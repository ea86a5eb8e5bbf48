// A type as the input of a tRPC procedure.
import { initTRPC } from "@trpc/server";
import { email, object } from "proofmark";

const Invite = object({ contact: email() });

const t = initTRPC.create();

const router = t.router({
  invite: t.procedure.input(Invite).mutation(({ input }) => input.contact.host.name),
});

const caller = t.createCallerFactory(router)({});

console.log(await caller.invite({ contact: "ada@Example.com" }));
await caller.invite({ contact: "ada" }).catch(({ code, cause }) => console.log(code, cause.issues[0].code));
