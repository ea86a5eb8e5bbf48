// `Locale` has the codes of every entry, also for a program that imports only the main one.
import type { Locale } from "proofmark";

type OtherEntries =
  | "invalid_phone"
  | "unknown_suffix"
  | "invalid_yaml"
  | "invalid_toml"
  | "invalid_csv"
  | "invalid_schema"
  | "invalid_body";

export type Words = Locale[OtherEntries];
