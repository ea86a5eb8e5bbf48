import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { asOutput, bigInteger, byteSize, checkAsync, email, object } from "proofmark";
import superjson from "superjson";
import { describe, expect, test } from "vitest";

const User = object({ userId: bigInteger(), contact: email(), quota: byteSize() }, { rename: "snake_case" });
const Unused = checkAsync(User, async (_, report) => report("custom", "is taken", { path: ["contact"] }));
const wire = { user_id: "9007199254740993", contact: "ana@example.com", quota: "1 GiB" };

function clientWith(transformer) {
  const t = initTRPC.create({ transformer });
  const withUser = t.procedure.input(User).output(asOutput(User));
  const router = t.router({
    grow: withUser.mutation(({ input }) => ({ ...input, quota: input.quota.multiply(2), passwordHash: "x" })),
    broken: withUser.mutation(({ input }) => ({ ...input, contact: "ana" })),
    signUp: t.procedure.input(Unused).mutation(() => "signed up"),
  });
  const fetch = (url, init) => fetchRequestHandler({ endpoint: "/rpc", req: new Request(url, init), router });
  return createTRPCClient({ links: [httpLink({ url: "https://example.com/rpc", transformer, fetch })] });
}

describe.each([
  ["plain JSON", undefined],
  ["superjson", superjson],
])("over %s", (_, transformer) => {
  const client = clientWith(transformer);

  test("the procedure has models, and the client the wire form", async () => {
    expect(await client.grow.mutate(wire)).toStrictEqual({ ...wire, quota: "2 GiB" });
  });

  test.each([
    ["grow", { ...wire, contact: "ana" }, "BAD_REQUEST"],
    ["signUp", wire, "BAD_REQUEST"],
    ["broken", wire, "INTERNAL_SERVER_ERROR"],
  ])("%s fails", async (name, input, code) => {
    await expect(client[name].mutate(input)).rejects.toMatchObject({ data: { code } });
  });
});
