import type { SemverOptions } from "../../types/versions/semver.js";
import type { Describers } from "./context.js";
import { matching, under } from "./patterns.js";

const NUMBER = "(?:0|[1-9][0-9]*)";
const IDENTIFIERS = "[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*";

/** The schemas of versions and their ranges. */
export const VERSIONS: Describers = {
  semver: ({ prerelease, build }: SemverOptions) =>
    matching(`${NUMBER}(?:\\.${NUMBER}){2}${under(prerelease, `-${IDENTIFIERS}`)}${under(build, `\\+${IDENTIFIERS}`)}`),
  semverRange: () => ({ type: "string", minLength: 1 }),
};
