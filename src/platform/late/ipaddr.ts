import ipaddr from "ipaddr.js";

/** The ipaddr.js package. Bundlers and browsers get this file; Node gets the `.cts` twin, which loads on first use. */
export function loadIpaddr(): typeof ipaddr {
  return ipaddr;
}
