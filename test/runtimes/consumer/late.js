// A program of the main entry alone, which reaches each dependency that it loads late.
import { cidr, domain, ip, semver, semverRange } from "proofmark";

const name = domain().parseOrThrow("Bücher.example");
const isInside = cidr().parseOrThrow("2001:db8::/32").contains(ip().parseOrThrow("2001:db8::1"));
const isMatch = semverRange().parseOrThrow("^1.4.0").matches(semver().parseOrThrow("1.9.0"));

console.log(`${name} ${isInside} ${isMatch}`);
