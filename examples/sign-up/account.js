import {
  boolean,
  date,
  line,
  mustMatch,
  object,
  optional,
  publicEmail,
  publicHttpUrl,
  string,
  trimmed,
} from "proofmark";

/** What the form asks for. A server would read the posted form with this same type. */
export const Account = mustMatch(
  object({
    name: trimmed(line({ min: 2, max: 60 })),
    birthday: date({ min: "1900-01-01" }),
    email: publicEmail(),
    website: optional(publicHttpUrl()),
    password: string({ min: 12, max: 128 }),
    again: string(),
    newsletter: boolean(),
  }),
  "password",
  "again",
);
