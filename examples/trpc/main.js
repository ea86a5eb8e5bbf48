// Types as the input and the output of a tRPC procedure.
import { initTRPC } from "@trpc/server";
import { asOutput, email, host, object } from "proofmark";

const Invite = object({ contact: email() });
const Sent = object({ mailHost: host() }, { rename: "snake_case" });

const t = initTRPC.create();

const router = t.router({
  invite: t.procedure
    .input(Invite)
    .output(asOutput(Sent))
    .mutation(({ input }) => ({ mailHost: input.contact.host })),
});

const caller = t.createCallerFactory(router)({});

console.log((await caller.invite({ contact: "ada@Example.com" })).mail_host);
await caller.invite({ contact: "ada" }).catch(({ code, cause }) => console.log(code, cause.issues[0].code));
