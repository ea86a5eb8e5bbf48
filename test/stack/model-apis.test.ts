import { generateText, Output, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { standardResponseFormat } from "openai/helpers/standard-schema";
import { toStrictJsonSchema } from "openai/lib/transform";
import * as p from "proofmark";
import { nullAsAbsent, toJsonSchema, withJsonSchema } from "proofmark/schema";
import { describe, expect, test } from "vitest";

const Task = p.object({
  title: p.line({ trimmedMin: 1, excludes: "#" }),
  owner: p.optional(p.email()),
  effort: p.withDefault(p.duration(), "1h"),
  place: p.nullish(p.tuple([p.number(), p.number()])),
  labels: p.set(p.choice(["bug", "docs"])),
  state: p.tagged({ open: p.object({}), done: p.object({ on: p.optional(p.date()) }) }),
  steps: p.annotate(p.array(p.lazy(() => Task)), { description: "Smaller tasks" }),
});
const Reply = withJsonSchema(nullAsAbsent(Task), { profile: "strict" });
const written = { title: "Ship", place: null, labels: ["bug"], steps: [] };
const reply = { ...written, owner: null, effort: null, state: { type: "done", on: null } };
const task = Task.parseOrThrow({ ...written, state: { type: "done" } });

describe("OpenAI's SDK", () => {
  test.each([
    ["draft-07", "input"],
    ["draft-2020-12", "output"],
  ])("finds nothing to change in a strict schema of %s", (target, io) => {
    const schema = toJsonSchema(Task, { profile: "strict", target, io });
    expect(toStrictJsonSchema(schema)).toEqual(schema);
  });

  test("rejects the ordinary schema", () => {
    expect(() => toStrictJsonSchema(toJsonSchema(Task))).toThrow("without `.nullable()`");
  });

  test("makes a response format of a type, and parses a reply", () => {
    const format = standardResponseFormat(Reply, "task");
    expect(format.json_schema.schema.required).toEqual(Object.keys(Task.shape));
    expect(format.$parseRaw(JSON.stringify(reply))).toStrictEqual(task);
    expect(() => format.$parseRaw(JSON.stringify({ ...reply, owner: "ana" }))).toThrow("owner");
  });
});

describe("the ai package", () => {
  const usage = { inputTokens: {}, outputTokens: {} };
  const modelThatSays = (part, unified = "stop") =>
    new MockLanguageModelV3({ doGenerate: { content: [part], finishReason: { unified }, usage, warnings: [] } });
  const ask = (model) => generateText({ model, prompt: "Plan it", output: Output.object({ schema: Reply }) });

  test("sends the schema, and gives the parsed value", async () => {
    const model = modelThatSays({ type: "text", text: JSON.stringify(reply) });
    expect((await ask(model)).output).toStrictEqual(task);
    const schema = toJsonSchema(Task, { profile: "strict", target: "draft-07", io: "input" });
    expect(model.doGenerateCalls[0].responseFormat.schema).toEqual(schema);
  });

  test("rejects a reply that the type rejects", async () => {
    const model = modelThatSays({ type: "text", text: JSON.stringify({ ...reply, owner: "ana" }) });
    await expect(ask(model)).rejects.toThrow("did not match schema");
  });

  test("a tool gets models", async () => {
    const call = { type: "tool-call", toolCallId: "1", toolName: "hostOf", input: '{"contact":"ana@Example.com"}' };
    const inputSchema = withJsonSchema(p.object({ contact: p.email() }));
    const tools = { hostOf: tool({ inputSchema, execute: ({ contact }) => contact.host.name }) };
    const { toolResults } = await generateText({ model: modelThatSays(call, "tool-calls"), prompt: "Look", tools });
    expect(toolResults).toMatchObject([{ output: "example.com" }]);
  });
});
