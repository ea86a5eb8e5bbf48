import * as p from "proofmark";

export const User = p.object(
  { userId: p.uuid(), name: p.optional(p.line()), age: p.integer() },
  { rename: "snake_case" },
);
export const Open = p.object({ a: p.string() }, { unknownKeys: "keep", brand: "Open" });

export interface Tree {
  children: Tree[];
}
export const Tree: p.Type<Tree> = p.object({ children: p.array(p.lazy(() => Tree)) });

export const combined = {
  pick: p.pick(User, ["userId"]),
  omit: p.omit(User, ["userId"]),
  partial: p.partial(User),
  extend: p.extend(User, { email: p.email() }),
  array: p.array(User, { min: 1 }),
  set: p.set(p.ulid()),
  tuple: p.tuple([p.string(), p.date()]),
  record: p.record(p.uuid(), User),
  optional: p.optional(p.host()),
  nullable: p.nullable(p.host()),
  withDefault: p.withDefault(p.byteSize(), "1 KB"),
  literal: p.literal(1),
  choice: p.choice(["a", "b"]),
  union: p.union([p.integer(), User]),
  internal: p.tagged({ user: User, open: Open }),
  adjacent: p.tagged({ user: User }, { style: "adjacent" }),
  external: p.tagged({ user: User }, { style: "external" }),
  refine: p.refine(User, ({ age }) => age >= 18, { code: "minor", needs: ["age"], brand: "Adult" }),
  mustMatch: p.mustMatch(p.object({ a: p.string(), b: p.string() }), "a", "b"),
  convert: p.convert(p.integer(), { decode: (time) => p.ok(new Date(time)), encode: (date) => date.getTime() }),
  attempt: p.attempt(p.email()),
  lazy: p.lazy(() => User),
  unknown: p.unknown(),
  json: p.json(User),
  strict: p.strict(User),
  trimmed: p.trimmed(p.email()),
  asText: p.asText(p.email({ brand: "WorkEmail" })),
  asBytes: p.asBytes(p.base64()),
  nullish: p.nullish(p.host()),
  required: p.required(User),
  withDefaultFrom: p.withDefaultFrom(p.byteSize(), () => "1 KB"),
  withFallback: p.withFallback(p.byteSize(), "1 KB"),
  prepare: p.prepare(p.email(), (input) => input),
  transform: p.transform(p.line(), (text) => text.length),
  separated: p.separated(p.array(p.host())),
  asDate: p.asDate(p.dateTime()),
  asWritten: p.asWritten(p.httpUrl(), { brand: "Link" }),
  secret: p.secret(p.connectionUrl()),
  within: p.within(p.email(), ["example.com"]),
  allOf: p.allOf([p.line(), p.string({ max: 9 })]),
  annotate: p.annotate(User, { id: "User" }),
  fromStandard: p.fromStandard(p.formValues(User)),
  rest: p.object({ a: p.string() }, { aliases: { a: ["b"] }, rest: p.line() }),
  listed: p.tagged([p.object({ kind: p.literal(1) }), p.object({ kind: p.literal(2) })], { tag: "kind" }),
  variants: p.tagged({ Stop: null, Go: p.integer(), user: User }, { style: "external", other: "new" }),
  extended: p.extend(p.tagged({ user: User, open: Open }), { id: p.ulid() }),
  own: p.defineType({
    kind: "one",
    parse: (input) => (input === 1 ? p.ok(1) : p.fail("not_one", "must be 1")),
    encode: String,
  }),
};
export const All = p.object(combined);
export const all = All.parseOrThrow({});
export const wire = All.encode(all);

export const listOf = <T extends p.Type>(item: T) => p.object({ items: p.array(item), next: p.optional(item) });

const { issues = [] } = User.parse({});
export const views = [
  p.flattenIssues(issues),
  p.issueTree(issues),
  p.drfErrors(issues),
  p.formatIssues(issues),
] as const;
export const localized = p.localize(issues, {});
export const errors = [new p.ParseError(issues), new p.DefinitionError("")] as const;
export const read = [p.fromJson(User, ""), p.fromForm(User, new FormData()), p.fromEnv(User, {})] as const;
export const further = [
  p.fromValue(User, {}),
  p.fromDotenv(User, ""),
  p.jsonLines(User, new Blob([]).stream()),
] as const;
export const written = [p.toJson(All, all), p.toQuery(All, all)];
