// The one entry that needs the optional peer, fast-check.
import { email } from "proofmark";
import { nearMisses, sample } from "proofmark/testing";

const Email = email();
const [value] = sample(Email);
const [{ input }] = nearMisses(Email);

console.log(Email.is(value) && !Email.accepts(input) ? "valid and invalid" : "wrong");
