import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { customType, pgTable } from "drizzle-orm/pg-core";
import { Kysely, PostgresDialect } from "kysely";
import mysql from "mysql2";
import pg from "pg";
import postgres from "postgres";
import * as p from "proofmark";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { startPostgres } from "./support/postgres.js";

// Each column's SQL type, our type, and an input.
const COLUMNS = {
  id: ["uuid", p.uuid({ brand: "DeviceId" }), "01890A5D-AC96-774B-BCCE-B302099A8057"],
  account: ["text", p.typeId({ prefix: "user" }), "user_01h455vb4pex5vsknk084sn02q"],
  owner: ["text", p.email(), "o'neil@Bücher.example"],
  address: ["inet", p.ip(), "2001:DB8::1"],
  network: ["cidr", p.cidr(), "192.0.2.0/24"],
  seen: ["timestamptz", p.dateTime({ shortForms: p.Allow }), "2031-04-05T09:30:00.123456+00:00"],
  price: ["numeric(30, 2)", p.decimal({ precision: 30, scale: 2 }), "12345678901234567890.1"],
  quota: ["bigint", p.byteSize(), "7 EiB"],
};
const NAMES = Object.keys(COLUMNS);
const byColumn = (make) => Object.fromEntries(NAMES.map((name) => [name, make(...COLUMNS[name])]));
const Device = p.object(byColumn((_, type) => type));
const device = Device.parseOrThrow(byColumn((_, __, input) => input));
const { TIMESTAMPTZ } = pg.types.builtins;

let url = "";
let pool = {};
let sql = {};

beforeAll(async () => {
  const server = await startPostgres();
  url = server.url;
  // A `Date` has no room for microseconds, so each driver is told to give the text.
  const types = new pg.TypeOverrides();
  types.setTypeParser(TIMESTAMPTZ, String);
  pool = new pg.Pool({ connectionString: url, types });
  sql = postgres(url, {
    types: { instant: { to: TIMESTAMPTZ, from: [TIMESTAMPTZ], serialize: String, parse: String } },
  });
  return () => Promise.all([pool.end(), sql.end()]).finally(server.stop);
});

beforeEach(async () => {
  const columns = NAMES.map((name) => `${name} ${COLUMNS[name][0]}`);
  await pool.query(`drop table if exists gadgets; create table gadgets (${columns}, notes jsonb)`);
});

describe("pg", () => {
  test("values go into their columns, are found, and come back equal", async () => {
    const places = NAMES.map((_, index) => `$${index + 1}`);
    await pool.query(`insert into gadgets (${NAMES}) values (${places})`, Object.values(device));
    const condition = "owner = $1 and owner = any($2) and address << '2001:db8::/32' and quota > 2 ^ 62";
    const { rows } = await pool.query(`select * from gadgets where ${condition}`, [device.owner, [device.owner]]);
    expect(rows[0].owner).toBe("o'neil@xn--bcher-kva.example");
    expect(rows.map(Device.parseOrThrow)).toEqual([device]);
  });

  test("a time with another offset comes back as the same instant", async () => {
    const seen = Device.shape.seen.parseOrThrow("2031-04-05T15:00:00.123456+05:30");
    const { rows } = await pool.query("insert into gadgets (seen) values ($1) returning seen", [seen]);
    const back = Device.shape.seen.parseOrThrow(rows[0].seen);
    expect([back.compare(seen), back]).toEqual([0, device.seen]);
  });

  test("jsonb rejects a bare model, and takes toJson", async () => {
    const insert = (notes) => pool.query("insert into gadgets (notes) values ($1) returning notes", [notes]);
    await expect(insert(device.owner)).rejects.toThrow("invalid input syntax for type json");
    expect(Device.parseOrThrow((await insert(p.toJson(Device, device))).rows[0].notes)).toEqual(device);
  });

  test("a secret is not stored as [secret]", async () => {
    const key = p.secret(p.string()).parseOrThrow("hunter2");
    await expect(pool.query("insert into gadgets (owner) values ($1)", [key])).rejects.toThrow("reveal()");
  });
});

test("kysely stores and finds them", async () => {
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  await db.insertInto("gadgets").values(device).execute();
  const rows = await db.selectFrom("gadgets").selectAll().where("owner", "=", device.owner).execute();
  expect(rows.map(Device.parseOrThrow)).toEqual([device]);
});

describe("postgres.js", () => {
  test("values go into their columns, are found, and come back equal", async () => {
    await sql`insert into gadgets ${sql({ ...device, quota: device.quota.toPostgres() })}`;
    const rows = await sql`select * from gadgets where owner = ${device.owner}`;
    expect(rows.map(Device.parseOrThrow)).toEqual([device]);
  });

  test("a bare size fails loudly", async () => {
    await expect(sql`insert into gadgets (quota) values (${device.quota})`).rejects.toThrow("invalid input syntax");
  });

  test("jsonb takes the wire form", async () => {
    const [{ notes }] =
      await sql`insert into gadgets (notes) values (${sql.json(Device.encode(device))}) returning notes`;
    expect(Device.parseOrThrow(notes)).toEqual(device);
  });
});

test("drizzle stores, finds and parses them in columns of their own", async () => {
  const toDriver = (value) => value.toPostgres?.() ?? value;
  const column = (sqlType, type) => customType({ dataType: () => sqlType, toDriver, fromDriver: type.parseOrThrow })();
  const gadgets = pgTable("gadgets", byColumn(column));
  const db = drizzle({ client: pool });
  await db.insert(gadgets).values(device);
  expect(await db.select().from(gadgets).where(eq(gadgets.owner, device.owner))).toEqual([device]);
});

test("mysql2 writes a model as one literal, alone, in a list and in a row", () => {
  const { address, quota } = device;
  expect(mysql.format("? in (?)", [address, [quota]])).toBe("'2001:db8::1' in ('8070450532247928832')");
  expect(mysql.format("update gadgets set ?", [{ address }])).toBe("update gadgets set `address` = '2001:db8::1'");
});

test("mysql2 does not write a secret as [secret]", () => {
  const key = p.secret(p.string()).parseOrThrow("hunter2");
  for (const value of [key, [key], { key }]) expect(() => mysql.format("set ?", [value])).toThrow("reveal()");
});

test("the examples of the manual run as one program, and give the results that they show", async () => {
  const page = readFileSync(new URL("../../docs/databases.md", import.meta.url), "utf8");
  const code = [...page.matchAll(/^```[jt]s\n(.*?)^```/gms)].map(([, block]) => block).join("\n");
  const checked = code.replace(/^(.+);\s*\/\/ => (.+)$/gm, "expect($1).toEqual($2);");
  const program = new URL(".scratch/databases.ts", import.meta.url);
  mkdirSync(new URL(".", program), { recursive: true });
  writeFileSync(program, `import { expect } from "vitest";\n${checked}`);
  process.env.DATABASE_URL = url;
  expect.assertions(code.match(/\/\/ => /g).length);
  await import(program.href);
});
