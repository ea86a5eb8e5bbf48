import { createRequire } from "node:module";
import { beforeAll, expect, inject, test } from "vitest";
import { browserBundle, launch } from "./support/browser.js";
import { REPORT } from "./support/job.js";

const { consumer } = inject("places");

const NAMES = [
  // Mapped, ignored and deviation characters, and other full stops.
  ...["Bücher.example", "faß.de", "FAẞ.de", "βόλος.com", "ΒΌΛΟΣ.com", "İstanbul.tr", "ＥＸＡＭＰＬＥ.com", "中文。com"],
  ...[
    "bu\u0308cher.de",
    "a\u00adb.com",
    "a\u200bb.com",
    "\u00ad.com",
    "Ⅷ.com",
    "™.com",
    "ﬃ.com",
    "Ⴀ.com",
    "①.com",
    "a.①",
  ],
  ...[
    "例え.テスト",
    "пример.рф",
    "한국.kr",
    "ไทย.th",
    "☃.net",
    "💩.la",
    "❤\ufe0f.ws",
    "ü_a.com",
    "ü-.com",
    "ab--ü.com",
    "ü.com:8080",
  ],
  // Characters that are not allowed, or that map to a delimiter.
  ...[
    "⒈.com",
    "a\uff0fb.com",
    "a\uff1a80.com",
    "a\uff20b.com",
    "℀.com",
    "a\u00a0b.com",
    "％41.com",
    "ü%41.com",
    "ü/a.com",
  ],
  ...[
    "\u0301a.com",
    "a\ufffd.com",
    "a\ud800.com",
    "a\ue000.com",
    "a\u202eb.com",
    "a≠b.com",
    "a=\u0338b.com",
    "a<\u0338b.com",
    "ü=.com",
  ],
  // The joiner and Bidi rules.
  ...[
    "a\u200cb.com",
    "a\u200db.com",
    "क्\u200dष.in",
    "نامه\u200cای.com",
    "مثال.إختبار",
    "אב.com",
    "aא.com",
    "אa.com",
    "1א.com",
  ],
  ...["א1.com", "א.1a", "0a.א", "א1٣.com", "٣.com", "_a.א"],
  // Punycode.
  ...[
    "xn--bcher-kva.de",
    "XN--BCHER-KVA.de",
    "xn--fa-hia.de",
    "xn--ls8h.la",
    "xn--.com",
    "xn--a.com",
    "xn--abc-.com",
    "xn--0.pt",
  ],
  ...[
    "xn--ü.com",
    "xn--bcher-2pa.de",
    "xn--u-ccb.com",
    "xn--99999999999.com",
    "xn--xn--a--gua.pt",
    "xn--ab-j1t.com",
    "xn--a-0hc.com",
  ],
  // Lengths, which count after conversion.
  ...[`${"a".repeat(55)}ü.com`, `${"a".repeat(56)}ü.com`, "ü..com", "ü.com.", "ü.123"],
];

let browser = null;
beforeAll(async () => {
  browser = await launch();
  return () => browser.close();
});

test("every entry works under a policy without unsafe-eval, and causes no violation", async () => {
  const script = browserBundle(consumer, 'import "./import.js";');
  const page = await browser.newPage();
  const violations = [];
  await page.exposeFunction("complain", (blocked) => violations.push(blocked));
  await page.addInitScript(() => addEventListener("securitypolicyviolation", (event) => complain(event.blockedURI)));
  // Both requests are answered here, and reach no server.
  const headers = { "Content-Security-Policy": "script-src 'self'", "Content-Type": "text/html; charset=utf-8" };
  await page.route("**/", (route) => route.fulfill({ headers, body: '<script src="job.js"></script>' }));
  await page.route("**/job.js", (route) => route.fulfill({ contentType: "text/javascript", body: script }));
  const logged = page.waitForEvent("console", (message) => message.type() === "log");
  await page.goto("http://127.0.0.1/");
  expect(JSON.parse((await logged).text())).toEqual(REPORT);
  // Violations are reported in order, so one of our own marks the end of the list.
  await page.evaluate(() => document.head.append(Object.assign(document.createElement("script"), { text: "0" })));
  await expect.poll(() => violations).toEqual(["inline"]);
});

test("the main entry has no eval and no IDNA table", () => {
  const script = browserBundle(consumer, 'import * as main from "proofmark"; globalThis.main = main;');
  expect(script.match(/\b(eval|Function)\(|disallowed_STD3|checkBidi/g)).toBeNull();
});

test("the browser's IDNA agrees with tr46", async () => {
  const verdicts = ([names, { domain } = globalThis.main]) =>
    names.map((name) => {
      const { value, error } = domain({ underscore: "allow" }).parse(name);
      return [name, value ? [value.text, value.unicode] : error.code];
    });
  const page = await browser.newPage();
  await page.addScriptTag({
    content: browserBundle(consumer, 'import * as main from "proofmark"; globalThis.main = main;'),
  });
  const onNode = createRequire(`${consumer}/`)("proofmark");
  expect(await page.evaluate(verdicts, [NAMES])).toEqual(verdicts([NAMES, onNode]));
});
