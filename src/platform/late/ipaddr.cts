/** The ipaddr.js package, loaded on first use, since plain input never needs it. */
export function loadIpaddr(): unknown {
  return require("ipaddr.js");
}
