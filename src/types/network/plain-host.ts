// The short path for the names that nearly all input has. Whatever it does not match is read in full.
import { Disallow, Must } from "../../core/policy.js";
import type { HostPolicies } from "./host-policies.js";

/** Text no longer than this cannot break a limit on a label, a name or a local part. */
export const MAX_PLAIN_LENGTH = 64;

/** A pattern's source that matches nothing. */
export const NOTHING = "(?!)";

/** The source of a pattern for labels. None has two hyphens in a row, which leaves out xn-- too. */
export const LABELS = "[a-z0-9]+(?:[.-][a-z0-9]+)*";

/** The source of a pattern for canonical ASCII names of several labels that satisfy the policies, but for `port`. */
export function plainName({ ip, ipv4, local, atLeastTwoLabels, trailingDot, idn, underscore }: HostPolicies): string {
  if (atLeastTwoLabels === Disallow || [ip, ipv4, local, trailingDot, idn, underscore].includes(Must)) return NOTHING;
  // Looking back at the last label saves reading it twice (38 against 43 ns for an email address).
  return `${LABELS}(?![\\w.-])(?<=\\.${local === Disallow ? "(?!local|internal|arpa)" : ""}[a-z]+)`;
}

/** A function that gives the canonical text of a `plainName` with a short port, or `undefined`. */
export function plainHost(policies: HostPolicies): (text: string) => string | undefined {
  const port = policies.port === Disallow ? "" : `(?::[1-9]\\d{0,3})${policies.port === Must ? "" : "?"}`;
  const canonical = new RegExp(`^${plainName(policies)}${port}$`);
  const anyCase = new RegExp(canonical, "i");
  return (text) => {
    if (text.length > MAX_PLAIN_LENGTH) return undefined;
    return canonical.test(text) ? text : anyCase.test(text) ? text.toLowerCase() : undefined;
  };
}
