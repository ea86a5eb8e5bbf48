import { phone } from "proofmark/phone";

export const Mobile = phone({ countries: ["GB"], extension: "disallow", brand: "Mobile" });
export const outcome = Mobile.parse("");
export const { text, country } = Mobile.parseOrThrow("");
