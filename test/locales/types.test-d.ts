import { expectTypeOf } from "vitest";
import type { Locale, PartialLocale } from "../../src/index.js";
import { ar, en, es, zh } from "../../src/locales.js";

expectTypeOf([ar, en, es, zh]).toEqualTypeOf<Locale[]>();
expectTypeOf(es).toExtend<PartialLocale>();

const { missing, ...withoutCode } = es;
const { grouping, ...withoutReason } = es.invalid_uuid;

// @ts-expect-error: a code has no words
withoutCode satisfies Locale;
// @ts-expect-error: a reason has no words
({ ...es, invalid_uuid: withoutReason }) satisfies Locale;
// @ts-expect-error: there is no such code
({ ...es, too_blue: "demasiado azul" }) satisfies Locale;
// @ts-expect-error: too_big has no min
({ ...es, too_big: ({ min }) => `${min}` }) satisfies Locale;

({ ...withoutCode, invalid_uuid: withoutReason }) satisfies PartialLocale;

// Words that came after the first release are optional.
const { hints, ...withoutHints } = es;
withoutHints satisfies Locale;
