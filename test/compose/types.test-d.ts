import { expectTypeOf } from "vitest";
import {
  array,
  asBytes,
  asText,
  attempt,
  base64,
  bigInteger,
  choice,
  convert,
  type Domain,
  domain,
  type Email,
  email,
  extend,
  fail,
  type Infer,
  type InferCode,
  type InferWire,
  integer,
  lazy,
  literal,
  mustMatch,
  nullable,
  object,
  ok,
  omit,
  optional,
  partial,
  pick,
  record,
  refine,
  set,
  string,
  type Type,
  tagged,
  tuple,
  type Uuid,
  union,
  unknown,
  uuid,
  withDefault,
} from "../../src/index.js";

const User = object({
  id: uuid(),
  bio: optional(string()),
  nick: nullable(string()),
  limit: withDefault(bigInteger(), 1),
  meta: unknown(),
  more: optional(unknown()),
});
expectTypeOf<Infer<typeof User>>().toEqualTypeOf<{
  id: Uuid;
  bio?: string;
  nick: string | null;
  limit: bigint;
  meta: unknown;
  more?: unknown;
}>();
expectTypeOf<InferWire<typeof User>>().toEqualTypeOf<{
  id: string;
  bio?: string;
  nick: string | null;
  limit?: string;
  meta: unknown;
  more?: unknown;
}>();
expectTypeOf<"invalid_uuid" | "missing">().toExtend<InferCode<typeof User>>();
expectTypeOf<"invalid_email">().not.toExtend<InferCode<typeof User>>();

// Objects made from others.
const Pair = object({ firstName: string(), userID: integer() }, { rename: "snake_case" });
expectTypeOf(pick(Pair, ["userID"]).encode).returns.toEqualTypeOf<{ user_id: number }>();
expectTypeOf(omit(Pair, ["userID"]).parseOrThrow).returns.toEqualTypeOf<{ firstName: string }>();
expectTypeOf(partial(Pair).parseOrThrow).returns.toEqualTypeOf<{ firstName?: string; userID?: number }>();
expectTypeOf(extend(Pair, { userID: string() }).parseOrThrow).returns.toEqualTypeOf<{
  firstName: string;
  userID: string;
}>();
// @ts-expect-error Not a field.
pick(Pair, ["lastName"]);
// @ts-expect-error A misspelt option.
object({}, { unknownKey: "keep" });
expectTypeOf(object({ a: string() }, { unknownKeys: "keep" }).parseOrThrow({}).b).toBeUnknown();

// Wire names.
const names = { HTTPServer: string(), max_size: optional(string()) };
expectTypeOf(object(names, { rename: "kebab-case" }).encode).returns.toEqualTypeOf<{
  "http-server": string;
  "max-size"?: string;
}>();
expectTypeOf(object(names, { rename: "SCREAMING_SNAKE_CASE" }).encode).returns.toEqualTypeOf<{
  HTTP_SERVER: string;
  MAX_SIZE?: string;
}>();
expectTypeOf(object(names, { rename: "camelCase" }).encode).returns.toEqualTypeOf<{
  httpServer: string;
  maxSize?: string;
}>();
expectTypeOf(object(names, { rename: "PascalCase" }).encode).returns.toEqualTypeOf<{
  HttpServer: string;
  MaxSize?: string;
}>();
expectTypeOf(object(names, { rename: { HTTPServer: "@s" } }).encode).returns.toEqualTypeOf<{
  "@s": string;
  max_size?: string;
}>();

// Collections and alternatives.
expectTypeOf(set(email()).parseOrThrow).returns.toEqualTypeOf<Set<Email>>();
expectTypeOf(tuple([email(), integer()]).encode).returns.toEqualTypeOf<[string, number]>();
expectTypeOf(record(string(), integer()).parseOrThrow).returns.toEqualTypeOf<Record<string, number>>();
expectTypeOf(record(choice(["a", "b"]), integer()).parseOrThrow).returns.toEqualTypeOf<{ a?: number; b?: number }>();
expectTypeOf(union([integer(), literal("auto")]).parseOrThrow).returns.toEqualTypeOf<number | "auto">();
enum Level {
  Low,
  High,
}
expectTypeOf(choice(Level).parseOrThrow).returns.toEqualTypeOf<Level>();

// The tag narrows.
const variants = { card: object({ last4: string() }), cash: object({}) };
const payment = tagged(variants, { tag: "method" }).parseOrThrow({});
if (payment.method === "card") expectTypeOf(payment.last4).toBeString();
else expectTypeOf(payment).toEqualTypeOf<{ method: "cash" }>();
expectTypeOf(tagged({ card: variants.card }, { style: "external" }).encode).returns.toEqualTypeOf<{
  card: { last4: string };
}>();
expectTypeOf(tagged({ card: variants.card }, { style: "adjacent", content: "c" }).encode).returns.toEqualTypeOf<{
  type: "card";
  c: { last4: string };
}>();

// Recursion takes one annotation, which is checked.
interface Folder {
  name: string;
  children: Folder[];
}
const Folder: Type<Folder> = object({ name: string(), children: array(lazy(() => Folder)) });
// @ts-expect-error The name is not a string.
export const Wrong: Type<Folder> = object({ name: integer(), children: array(lazy(() => Folder)) });

// Rules keep brands, add their own, and add their code.
const AdminId = refine(uuid({ brand: "UserId" }), (id) => id > "", { brand: "AdminId", code: "not_admin" });
const UserId = uuid({ brand: "UserId" });
expectTypeOf<Infer<typeof AdminId>>().toExtend<Infer<typeof UserId>>();
expectTypeOf<Infer<typeof UserId>>().not.toExtend<Infer<typeof AdminId>>();
expectTypeOf<InferCode<typeof AdminId>>().toEqualTypeOf<InferCode<typeof UserId> | "not_admin">();
// @ts-expect-error A check is synchronous.
refine(string(), async () => true);
refine(Pair, ({ userID }) => userID > 0, { needs: ["userID"] });
// @ts-expect-error A field that is not needed may not have parsed.
refine(Pair, ({ firstName }) => firstName !== "", { needs: ["userID"] });
// @ts-expect-error Not a field.
mustMatch(Pair, "firstName", "again");

// Wrappers.
const Words = convert(string(), {
  decode: (text) => (text ? ok(text.split(" ")) : fail("blank", "must have a word")),
  encode: (words) => words.join(" "),
});
expectTypeOf<Infer<typeof Words>>().toEqualTypeOf<string[]>();
expectTypeOf<"blank">().toExtend<InferCode<typeof Words>>();
const attempted = attempt(email()).parseOrThrow("");
if (attempted.ok) expectTypeOf(attempted.value).toEqualTypeOf<Email>();
expectTypeOf(asBytes(base64()).parseOrThrow).returns.toEqualTypeOf<Uint8Array>();
const Site = asText(domain({ brand: "Site" }));
expectTypeOf<Infer<typeof Site>>().toExtend<Domain["text"]>();
expectTypeOf<Domain["text"]>().not.toExtend<Infer<typeof Site>>();
// @ts-expect-error A UUID is no model.
asText(uuid());

// A brand leaves `null` and absence in the type.
const Note = refine(optional(nullable(string())), () => true, { brand: "Note" });
expectTypeOf<null | undefined>().toExtend<Infer<typeof Note>>();
expectTypeOf<string>().not.toExtend<Infer<typeof Note>>();

// @ts-expect-error Not a field, though the other key is.
object({ name: string() }, { rename: { name: "n", nmae: "m" } });
