import type { PartialLocale } from "../../issues/locale.js";
import { bigIntegerWording } from "../../types/numbers/big-integer.js";
import { booleanWording } from "../../types/numbers/boolean.js";
import { numberBoundWording } from "../../types/numbers/bounds.js";
import { decimalWording } from "../../types/numbers/decimal.js";
import { numberHints } from "../../types/numbers/hints.js";
import { integerWording } from "../../types/numbers/integer.js";
import { numberWording } from "../../types/numbers/number.js";
import { sizeHints } from "../../types/sizes/hints.js";
import { unitWording } from "../../types/sizes/parse-unit.js";
import { sizeWording } from "../../types/sizes/size-type.js";
import { characterHints } from "../../types/text/characters.js";
import { offsetWording } from "../../types/time/clock-type.js";
import { dateWording } from "../../types/time/date.js";
import { dateTimeWording } from "../../types/time/date-time.js";
import { durationWording } from "../../types/time/duration.js";
import { durationHints } from "../../types/time/duration-hints.js";
import { timeHints } from "../../types/time/hints.js";
import { timeWording } from "../../types/time/time.js";
import { timeZoneHints, timeZoneWording } from "../../types/time/time-zone.js";
import { unixTimeHints, unixTimeWording } from "../../types/time/unix-time.js";
import { versionHints } from "../../types/versions/hints.js";
import { semverWording } from "../../types/versions/semver.js";
import { semverRangeWording } from "../../types/versions/semver-range.js";

/** The words for numbers, sizes, time and versions. */
export const quantities = {
  ...bigIntegerWording,
  ...booleanWording,
  ...dateTimeWording,
  ...dateWording,
  ...decimalWording,
  ...durationWording,
  ...integerWording,
  ...numberBoundWording,
  ...numberWording,
  ...offsetWording,
  ...semverRangeWording,
  ...semverWording,
  ...sizeWording,
  ...timeWording,
  ...timeZoneWording,
  ...unitWording,
  ...unixTimeWording,
  hints: {
    ...characterHints,
    ...numberHints,
    ...sizeHints,
    ...versionHints,
    ...durationHints,
    ...timeHints,
    ...timeZoneHints,
    ...unixTimeHints,
  },
} satisfies PartialLocale;
