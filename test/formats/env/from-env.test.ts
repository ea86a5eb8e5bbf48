import { expect, test } from "vitest";
import {
  array,
  boolean,
  choice,
  fromEnv,
  integer,
  json,
  lazy,
  nullable,
  object,
  optional,
  record,
  refine,
  string,
  tagged,
  tuple,
  union,
  unknown,
  withDefault,
} from "../../../src/index.js";

const Server = object({ host: string(), port: withDefault(integer(), 80) });
const Route = object({ to: string(), fallback: optional(lazy(() => Route)) });
const Store = tagged({ disk: object({ path: string() }), s3: object({ bucketURL: string() }) });
const Exact = object({ port: integer() }, { unknownKeys: "reject" });
const SHELL = { USER: "root", HOME: "/root", PATH: "/bin", _: "/bin/node" };

test.each([
  [{ db: object({ maxSize: integer() }) }, { DB_MAX_SIZE: " 5\r" }, { db: { maxSize: 5 } }],
  [
    { "log-level": string(), "a.b": string() },
    { LOG_LEVEL: " x", A_B: "y" },
    { "log-level": " x", "a.b": "y" },
  ],
  [{ db: object({ port: withDefault(integer(), 1) }) }, {}, { db: { port: 1 } }],
  [{ user: optional(Server) }, { USER_AGENT: "x", USER_HOST: "" }, {}],
  [{ user: nullable(Server) }, { USER_HOST: " " }, { user: null }],
  [{ port: integer() }, { PORT: "1", PORT_NAME: "x", port: "2" }, { port: 1 }],
  [{ names: array(string()) }, { NAMES: "a, b,," }, { names: ["a", "b"] }],
  [{ at: tuple([integer(), optional(integer())]) }, { AT: "1," }, { at: [1, undefined] }],
  [
    { to: array(Server) },
    { TO_0_HOST: "a", TO_1_HOST: "b" },
    {
      to: [
        { host: "a", port: 80 },
        { host: "b", port: 80 },
      ],
    },
  ],
  [{ ids: json(array(integer())) }, { IDS: "[1,2]" }, { ids: [1, 2] }],
  [{ tag: record(string(), string()) }, { TAG_COST_CENTRE: "x" }, { tag: { COST_CENTRE: "x" } }],
  [{ can: record(choice(["read"]), boolean()) }, { CAN_READ: "y" }, { can: { read: true } }],
  [{ db: record(string(), Server) }, { DB_EU_1_HOST: "a", DB_X: "b" }, { db: { EU_1: { host: "a", port: 80 } } }],
  [{ route: Route }, { ROUTE_TO: "a", ROUTE_FALLBACK_TO: "b" }, { route: { to: "a", fallback: { to: "b" } } }],
  [{ store: Store }, { STORE_TYPE: "s3", STORE_BUCKET_URL: "b" }, { store: { type: "s3", bucketURL: "b" } }],
  [{ to: union([string(), Server]) }, { TO_HOST: "a" }, { to: { host: "a", port: 80 } }],
  [{ extra: unknown() }, { EXTRA: "a,b", EXTRA_X: "1" }, { extra: "a,b" }],
])("%#: reads its own variables and no others", (shape, env, value) => {
  expect(fromEnv(object(shape, { unknownKeys: "reject" }), { ...SHELL, ...env })).toStrictEqual({ ok: true, value });
});

test.each([
  [object({ debug: boolean(), ids: array(integer()) }), { APP_IDS: "" }, ["missing APP_DEBUG", "missing APP_IDS"]],
  [object({ mainDb: Server }), { APP_MAIN_DB: "" }, ["missing APP_MAIN_DB_HOST"]],
  [object({ ids: array(integer()) }), { APP_IDS: "1,x" }, ["invalid_integer APP_IDS"]],
  [object({ to: array(Server) }), { APP_TO_0_PORT: "1" }, ["missing APP_TO_0_HOST"]],
  [object({ n: record(string(), integer()) }), { APP_N_aB: "x" }, ["invalid_integer APP_N_aB"]],
  [object({ store: Store }), {}, ["missing APP_STORE_TYPE"]],
  [Exact, { APP_PORT: "1", APP_PROT: "1", APPLE: "1" }, ["unknown_key APP_PROT"]],
  [object({ db: Exact }), { APP_DB_PORT: "1", APP_DB_PROT: "1" }, ["unknown_key APP_DB_PROT"]],
  [refine(object({}), () => false), {}, ["custom APP"]],
  [Server, null, ["wrong_type APP"]],
])("%#: names the variable at fault", (type, env, issues) => {
  for (const prefix of ["APP", "APP_"]) {
    expect(fromEnv(type, env, { prefix }).issues.map(({ code, params }) => `${code} ${params.variable}`)).toEqual(
      issues,
    );
  }
});

test("a type without fields gets every variable under the prefix", () => {
  expect(fromEnv(unknown(), { A_B_C: "1", A_D: "", E: "2" }, { prefix: "A" }).value).toEqual({ B_C: "1" });
  expect(fromEnv(record(string(), integer()), { A_B: "1", C: undefined }).value).toEqual({ A_B: 1 });
});

test("reads process.env", () => {
  expect(fromEnv(object({ vitest: boolean() }), process.env).value).toEqual({ vitest: true });
});

test("keeps to its limits", () => {
  expect(fromEnv(object({ a: lazy(() => Loop) }), { ["A_".repeat(20_000)]: "1" }).error.code).toBe("too_deep");
  expect(fromEnv(Server, { HOST: "abc", OTHER: "long" }, { maxBytes: 3 }).ok).toBe(true);
  expect(fromEnv(Server, { HOST: "abcd" }, { maxBytes: 3 }).error.code).toBe("too_large");
});

const Loop = object({ a: optional(lazy(() => Loop)) });
