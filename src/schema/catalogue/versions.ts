import type { SemverOptions } from "../../types/versions/semver.js";
import { matching, under } from "../export/patterns.js";
import { type Entries, PERMISSION, policies } from "./entry.js";

const NUMBER = "(?:0|[1-9][0-9]*)";
const IDENTIFIERS = "[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*";

/** The entries of versions and their ranges. */
export const VERSIONS = {
  semver: {
    examples: ["1.2.3", "v10.0.0-rc.1+linux.01", "0.0.0-0a.-"],
    options: { ...policies("prerelease", "build"), leadingV: PERMISSION },
    isFormat: true,
    jsonSchema: ({ prerelease, build, leadingV }: SemverOptions, { io }) =>
      matching(
        `${io === "input" ? under(leadingV, "v") : ""}${NUMBER}(?:\\.${NUMBER}){2}${under(prerelease, `-${IDENTIFIERS}`)}${under(build, `\\+${IDENTIFIERS}`)}`,
      ),
  },
  semverRange: {
    examples: ["^1.2.3", ">=1.0.0-rc.1 <2 || ~0.1.x", "1.2 - 2.0", "*", ">= 1, <2", "=v1.2.3+a"],
    options: { dialect: ["cargo"] },
    isFormat: true,
    jsonSchema: () => ({ type: "string", minLength: 1 }),
  },
} satisfies Entries;
