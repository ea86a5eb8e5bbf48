// The short path for web URLs that the parser would give back as they are. Whatever it does not match is parsed.
import { Must, type Policy } from "../../core/policy.js";
import type { HostPolicies } from "./host-policies.js";
import { MAX_PLAIN_LENGTH, NOTHING, plainName } from "./plain-host.js";

// Characters that no version of the URL standard escapes, in any part.
const KEPT = "\\w\\-.~!$&()*+,;=:@%";

// No segment starts with a dot, plain or escaped, so none is "." or "..".
const PATH = `(?:/(?!\\.|%2[eE])[${KEPT}]*)+`;
const QUERY_AND_FRAGMENT = `(?:\\?[${KEPT}/?]*)?(?:#[${KEPT}/?]*)?`;

// Four digits are in range, and are no scheme's default.
const PORT = "(?::[1-9]\\d{3})?";

/** Keeps the pattern's stack small. */
const MAX_PLAIN_URL_LENGTH = 4096;

/** A function that gives the `href` of a plain URL of these schemes that satisfies the policies, or `undefined`. */
export function plainUrl(
  schemes: readonly string[],
  policies: HostPolicies & { readonly credentials?: Policy | undefined },
): (text: string) => string | undefined {
  const scheme = schemes.length > 0 && policies.credentials !== Must ? `(?:${schemes.join("|")})` : NOTHING;
  const origin = `^${scheme}://${plainName(policies)}${PORT}`;
  const whole = new RegExp(`${origin}${PATH}${QUERY_AND_FRAGMENT}$`);
  const bare = new RegExp(`${origin}$`, "i");
  const anyCase = new RegExp(whole, "i");

  // Capitals in the host are common enough to matter: the full read takes 25 times as long.
  function respell(text: string): string | undefined {
    if (!anyCase.test(text))
      return text.length <= MAX_PLAIN_LENGTH && bare.test(text) ? `${text.toLowerCase()}/` : undefined;
    const end = endOfHost(text);
    return text.slice(0, end).toLowerCase() + text.slice(end);
  }

  return (text) => {
    const isShort =
      text.length <= MAX_PLAIN_LENGTH || (text.length <= MAX_PLAIN_URL_LENGTH && endOfHost(text) <= MAX_PLAIN_LENGTH);
    return isShort ? (whole.test(text) ? text : respell(text)) : undefined;
  };
}

// The first slash after "https://".
function endOfHost(text: string): number {
  return text.indexOf("/", 8);
}
