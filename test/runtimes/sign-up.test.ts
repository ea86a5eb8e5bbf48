import { spawn } from "node:child_process";
import { once } from "node:events";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { launch } from "./support/browser.js";
import { ROOT } from "./support/shell.js";

const VALID = {
  name: " Ana Pérez ",
  birthday: "1990-12-31",
  email: "ana@Bücher.example",
  password: "correct horse battery",
  again: "correct horse battery",
};
const INVALID = { ...VALID, name: "", birthday: "2023-02-30", email: "ana@example..com", again: "<b>horse</b>" };

let [browser, address, page, complaints] = [];

beforeAll(async () => {
  const server = spawn(process.execPath, ["examples/sign-up/server.js", "0"], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  address = new URL(String(line)).href;
  return () => server.kill();
});

beforeAll(async () => {
  browser = await launch();
  return () => browser.close();
});

beforeEach(async () => {
  page = await browser.newPage();
  complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.exposeFunction("complain", (directive) => complaints.push(directive));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) => complain(event.violatedDirective)),
  );
  await page.goto(address);
  return () => page.close();
});

async function submit(values) {
  for (const [name, value] of Object.entries(values)) await page.fill(`[name=${name}]`, value);
  await page.click("button");
}

/** The description of each invalid input, found as a screen reader finds it. */
async function errors() {
  const entries = await page.$$eval('[aria-invalid="true"]', (inputs) =>
    inputs.map((input) => [input.name, document.getElementById(input.getAttribute("aria-describedby")).textContent]),
  );
  return Object.fromEntries(entries);
}

test("shows errors beside the fields, and goes to the first", async () => {
  expect(await errors()).toEqual({});
  await submit(INVALID);
  expect(await errors()).toEqual({
    name: "is required",
    birthday: "February 2023 has no day 30",
    email: "the part after the @ has two dots in a row",
    again: "must be the same as the password",
  });
  expect(await page.evaluate(() => document.activeElement.name)).toBe("name");
  expect(await page.isVisible("#welcome")).toBe(false);
  expect(complaints).toEqual([]);
});

test.each([
  ["es", "ltr", "Crear cuenta", "febrero de 2023 no tiene día 30"],
  ["zh-Hans", "ltr", "创建账户", "2023 年 2 月没有 30 日"],
  ["ar", "rtl", "إنشاء الحساب", "لا يوجد يوم 30 في فبراير 2023"],
])("switches to %s", async (language, direction, button, birthday) => {
  await submit(INVALID);
  await page.selectOption("select", language);
  expect([await page.getAttribute("html", "lang"), await page.getAttribute("html", "dir")]).toEqual([
    language,
    direction,
  ]);
  expect(await page.textContent("button")).toBe(button);
  expect(await errors()).toMatchObject({ birthday });
  expect(complaints).toEqual([]);
});

test("clears the errors once they are mended, and shows the values", async () => {
  await submit(INVALID);
  await page.check("[name=newsletter]");
  await submit(VALID);
  expect(await errors()).toEqual({});
  expect(JSON.parse(await page.textContent("#welcome pre"))).toEqual({
    name: "Ana Pérez",
    birthday: "1990-12-31",
    email: "ana@xn--bcher-kva.example",
    newsletter: true,
  });
  expect(complaints).toEqual([]);
});

test("has a strict policy, whose violations these tests would notice", async () => {
  expect((await page.reload()).headers()["content-security-policy"]).not.toContain("unsafe");
  await page.evaluate(() => document.body.setAttribute("style", "color: red"));
  await expect.poll(() => complaints).toEqual(["style-src-attr"]);
});
