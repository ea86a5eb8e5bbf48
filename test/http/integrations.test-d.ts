import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { useForm } from "react-hook-form";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { type Email, email, object, type Type } from "../../src/index.js";

const Invite = object({ contact: email() });

const t = initTRPC.create();
const router = t.router({
  invite: t.procedure.input(Invite).mutation(({ input }) => void expectTypeOf(input.contact).toEqualTypeOf<Email>()),
});
expectTypeOf<inferRouterInputs<typeof router>["invite"]>().toEqualTypeOf<{ contact: string }>();

new Hono().post("/", sValidator("json", Invite), (c) => {
  expectTypeOf(c.req.valid("json").contact).toEqualTypeOf<Email>();
  return c.body(null);
});

useForm({ resolver: standardSchemaResolver(Invite) }).handleSubmit((values) => {
  expectTypeOf(values.contact).toEqualTypeOf<Email>();
});

const field = <V>(T: Type<V>) =>
  z.custom(T.accepts, { error: (i) => T.parse(i.input).issues?.[0]?.message }).transform(T.parseOrThrow);
expectTypeOf(z.object({ contact: field(email()) }).parse({}).contact).toEqualTypeOf<Email>();
