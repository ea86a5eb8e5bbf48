// RFC 3986 and RFC 3987. Each part is searched for one bad character, which is linear and needs no stack.
import { readIpv6 } from "../../types/network/address.js";

/** The five parts of a reference. Only the path is always there. */
type UriParts = readonly [
  scheme: string | undefined,
  authority: string | undefined,
  path: string,
  query: string | undefined,
  fragment: string | undefined,
];

/** The `ucschar` of RFC 3987, section 2.2, for a character class under the `u` flag. */
export const UCS_CHARS: string =
  "\\xa0-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\uffef\\u{e1000}-\\u{efffd}" +
  /* @__PURE__ */ "123456789abcd".replace(/./g, "\\u{$&0000}-\\u{$&fffd}");

/** The `iprivate` of the same section. */
export const PRIVATE_CHARS = "\\ue000-\\uf8ff\\u{f0000}-\\u{ffffd}\\u{100000}-\\u{10fffd}";

/** Finds a percent sign that starts no escape. */
export const BAD_ESCAPE: RegExp = /%(?![\da-f]{2})/i;

const UNRESERVED_AND_SUB_DELIMS = "\\w.~!$&'()*+,;=\\-";
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const HOST_AND_PORT = /^(?:\[([^\]]*)\]|([^:]*))(?::\d*)?$/;

// RFC 3986, appendix B. It matches any text.
const PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

/** Splits any text into the parts of a reference, without validating them. */
function splitUri(text: string): UriParts {
  return (PARTS.exec(text) as RegExpExecArray).slice(1) as unknown as UriParts;
}

/** Makes the test of a grammar that has these characters beside ASCII's, and these more in a query. */
function grammar(needsScheme: boolean, letters = "", queryLetters = ""): (text: string) => boolean {
  const outside = (more: string): RegExp => new RegExp(`[^${UNRESERVED_AND_SUB_DELIMS}%${letters}${more}]`, "u");
  const notInName = outside("");
  const notInUser = outside(":");
  const notInPath = outside(":@/?");
  const notInQuery = outside(`:@/?${queryLetters}`);

  function isAuthority(authority: string): boolean {
    const at = authority.lastIndexOf("@");
    const [match, literal, name = ""] = HOST_AND_PORT.exec(authority.slice(at + 1)) ?? [];
    if (match === undefined || (at > 0 && notInUser.test(authority.slice(0, at)))) return false;
    return literal === undefined ? !notInName.test(name) : !!readIpv6(literal) || FUTURE_ADDRESS.test(literal);
  }

  return (text) => {
    const [scheme, authority, path, query = "", fragment = ""] = splitUri(text);
    // Section 4.2: without a scheme, the first segment has no colon.
    if (scheme === undefined ? needsScheme || text.startsWith(":") : !SCHEME.test(scheme)) return false;
    if (authority !== undefined && !isAuthority(authority)) return false;
    return !(BAD_ESCAPE.test(text) || notInPath.test(path) || notInQuery.test(query) || notInPath.test(fragment));
  };
}

/** Is this a URI, which has a scheme? */
export const isUri = /* @__PURE__ */ grammar(true);

/** Is this a URI or a relative reference? */
export const isUriReference = /* @__PURE__ */ grammar(false);

/** Is this an IRI, which has a scheme? */
export const isIri = /* @__PURE__ */ grammar(true, UCS_CHARS, PRIVATE_CHARS);

/** Is this an IRI or a relative reference? */
export const isIriReference = /* @__PURE__ */ grammar(false, UCS_CHARS, PRIVATE_CHARS);
