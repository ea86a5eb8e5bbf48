// What others make of the optional spellings of names, identifiers and encodings, and of connection URLs.
import { domain, email, httpUrl } from "proofmark";
import { validate as isUuid } from "uuid";
import { same, tried } from "./laws.js";

const agree = (ours, theirs) => same(ours, theirs, "the reference agrees");
const [Domain, Email, HttpUrl] = [domain(), email(), httpUrl()];

// The platform's parser takes one host and needs one after credentials, so a stand-in takes the place of the list.
function connectionUrl(text, value) {
  if (!value) return;
  const [, start, list, rest] = /^(.*?\/\/(?:[^/?]*@)?)([^/?]*)(.*)$/.exec(text);
  const urlWith = (host) => new URL(`x${start}${host}${rest}`);
  const theirs = urlWith("a");
  agree([value.user ?? "", value.password ?? ""], [theirs.username, theirs.password].map(decodeURIComponent));
  // It also resolves dot segments, and reads a + in the query as a space.
  if (!/\/(?:\.|%2e)/i.test(rest)) agree(value.path, decodeURIComponent(theirs.pathname));
  agree(value.params, Object.fromEntries(new URLSearchParams(theirs.search.replaceAll("+", "%2B"))));
  agree(
    value.hosts.map(({ port }) => port),
    (list ? list.split(",") : []).map(urlWith).map(({ port }) => (port ? Number(port) : undefined)),
  );
}

function wildcard(text, value) {
  const theirs = Domain.parse(text.replace(/^\*\.(?=[^:])/, "x.")).value?.text;
  // A name that is mapped to nothing would leave the star alone.
  if (value || !/^\*.*[^ -~]/s.test(text)) agree(value?.text, text[0] === "*" ? theirs?.replace("x", "*") : theirs);
}

// The name-addr of RFC 5322, sections 3.2.3 to 3.4, with the dots of section 4.1.
const WORD = String.raw`[\w!#$%&'*+/=?^\`{|}~.-]|"(?:[ !#-[\]-~]|\\[ -~])*"`;
const NAME_ADDR = new RegExp(`^(?! )(?:${WORD}| )*<(.*)>$`);

function displayName(text, value) {
  if (/[^ -~]/.test(text)) return;
  agree(value?.address, Email.parse(NAME_ADDR.exec(text)?.[1] ?? text).value?.address);
}

function defaultScheme(text, value) {
  if (!value || /[^ -~]/.test(text)) return;
  const theirs = HttpUrl.accepts(text) ? text : text.startsWith("//") ? `https:${text}` : `https://${text}`;
  agree([value.text, value.origin], [new URL(theirs).href, new URL(theirs).origin]);
}

function wrapped(text, value) {
  const hasBraces = text.startsWith("{") && text.endsWith("}");
  const bare = (hasBraces ? text.slice(1, -1) : text.replace(/^urn:uuid:/i, "")).toLowerCase();
  if (!/^(?:[0-]+|[f-]+)$/.test(bare)) agree(value, isUuid(bare) ? bare : undefined);
}

// `atob` skips white space of more kinds.
function lineBreaks(text, value, type) {
  const theirs = /[ \t\f]|\r(?!\n)/.test(text) ? undefined : tried(() => Buffer.from(atob(text), "latin1"));
  agree(value === undefined ? undefined : Buffer.from(type.toBytes(value)), theirs);
}

/** A factory, the options under which it means what the reference does, and the comparison. */
export const SPELLING_REFERENCES = [
  ["connectionUrl", {}, connectionUrl],
  ["domain", { wildcard: "allow" }, wildcard],
  ["email", { displayName: "allow" }, displayName],
  ["httpUrl", { defaultScheme: "https" }, defaultScheme],
  ["uuid", { wrapped: "allow", separator: "must", version: [1, 2, 3, 4, 5, 6, 7, 8] }, wrapped],
  ["base64", { lineBreaks: "allow" }, lineBreaks],
];
