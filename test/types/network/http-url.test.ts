import { expect, test } from "vitest";
import { Disallow, httpFtpUrl, httpUrl, Must, publicHttpUrl } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { httpUrls } from "./inputs.js";

test.each([
  ["https://a.net", { text: "https://a.net/", isHttps: true, isLocal: false, host: { text: "a.net" } }],
  ["HTTP://_A.Local.:81", { text: "http://_a.local.:81/", isLocal: true, host: { text: "_a.local:81" } }],
  ["http://a.net:/", { text: "http://a.net/", port: undefined }],
  ["http://a.net:080/", { text: "http://a.net/", isHttps: false }],
  ["http://x@y@ẞ.de/#\\", { text: "http://x%40y@xn--zca.de/#\\", hostname: "xn--zca.de" }],
  ["http://[::ffff:1.2.3.4]:1", { text: "http://[::ffff:102:304]:1/", host: { text: "[::ffff:1.2.3.4]:1" } }],
  ["http://10.0.0.1?a", { text: "http://10.0.0.1/?a", host: { kind: "ipv4" }, isLocal: true }],
])("reads %j", (input, parts) => expect(expectValue(httpUrl(), input)).toMatchObject(parts));

test.each([
  ["a.net/", "missing_scheme"],
  ["http://a.net/a b", "white_space"],
  ["http:/a.net", "slashes"],
  ["http:///a.net", "slashes"],
  ["http:\\\\a.net", "backslash"],
  ["http://a.net/b\\c?d", "backslash"],
  ["http://", "empty"],
  ["http://x@/", "empty"],
  ["http://%61.net", "character"],
  ["http://a!.net", "character"],
  ["http://-a.net", "hyphen"],
  ["http://xn--0.net", "idn"],
  [`http://${"a".repeat(64)}.net/`, "label_length"],
  ["http://0x7f.0.0.1", "numeric_label"],
  ["http://127.0.0.1./", "numeric_label"],
  ["http://１２７。0。0。1/", "numeric_label"],
  ["http://127.0.0.01/", "ipv4"],
  ["http://[::1%25lo]/", "ipv6"],
  ["http://a.net:65536/", "port"],
  ["http://::1/", "authority"],
  ["ws://", "authority"],
])("rejects %j for %s", (input, reason) => {
  expectIssue(httpUrl(), input, "invalid_http_url", { reason });
  expectIssue(httpFtpUrl(), input, "invalid_http_ftp_url", { reason });
});

test.each([
  [{ https: Must }, "ftp://a.net/", "wrong_scheme"],
  [{ https: Must, credentials: Disallow }, "http://x@a.net/", "https_required"],
  [{ https: Disallow }, "https://a.net/", "https_disallowed"],
  [{ credentials: Must, ip: Must }, "http://a.net/", "credentials_required"],
  [{ ip: Must }, "http://a.net/", "ip_required"],
  [{ ip: Disallow, local: Disallow }, "http://[::1]/", "ip_disallowed"],
  [{ local: Must }, "http://localhost@a.net/", "local_required"],
  [{ atLeastTwoLabels: Disallow }, "http://a.net/", "at_least_two_labels_disallowed"],
])("under %j rejects %j", (options, input, code) => void expectIssue(httpUrl(options), input, code));

test.each([
  ["https://x@a.net/", "credentials_disallowed"],
  ["https://ｌocalhost。/", "local_disallowed"],
  ["https://[::ffff:a00:1]/", "local_disallowed"],
  ["https://intranet./", "at_least_two_labels_required"],
])("publicHttpUrl rejects %s", (input, code) => void expectIssue(publicHttpUrl(), input, code));

test("httpFtpUrl takes ftp too", () => {
  expectValue(httpFtpUrl(), "ftp://a.net:21", "ftp://a.net/");
  expectIssue(httpFtpUrl(), "sftp://a.net/", "wrong_scheme", { expected: ["http", "https", "ftp"] });
});

holdsLaws("httpUrl", httpUrl(), httpUrls);
holdsLaws(
  "httpFtpUrl",
  httpFtpUrl(),
  httpUrls.map((text) => text.replace("http:", "ftp:")),
);
rejectsPadding("httpUrl", httpUrl(), httpUrls);
