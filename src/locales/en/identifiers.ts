import type { PartialLocale } from "../../issues/locale.js";
import { base32Wording } from "../../types/encodings/base32.js";
import { base64Wording } from "../../types/encodings/base64.js";
import { base64UrlWording } from "../../types/encodings/base64-url.js";
import { hexWording } from "../../types/encodings/hex.js";
import { encodingHints } from "../../types/encodings/hints.js";
import { paddingWording } from "../../types/encodings/padding.js";
import { creditCardHints, creditCardWording } from "../../types/identifiers/credit-card.js";
import { separatorWording } from "../../types/identifiers/hex-id.js";
import { otherIdHints, roundingHints, separatorHints } from "../../types/identifiers/hints.js";
import { macAddressHints, macAddressWording } from "../../types/identifiers/mac-address.js";
import { phoneHints, phoneWording } from "../../types/identifiers/phone-wording.js";
import { typeIdHints, typeIdWording } from "../../types/identifiers/type-id.js";
import { ulidHints, ulidWording } from "../../types/identifiers/ulid.js";
import { uuidHints, uuidWording } from "../../types/identifiers/uuid.js";
import { uuidNameHints } from "../../types/identifiers/uuid-from-name.js";
import { versionWording } from "../../types/version-issue.js";

/** The words for identifiers and encodings. */
export const identifiers = {
  ...base32Wording,
  ...base64UrlWording,
  ...base64Wording,
  ...creditCardWording,
  ...hexWording,
  ...macAddressWording,
  ...paddingWording,
  ...phoneWording,
  ...separatorWording,
  ...typeIdWording,
  ...ulidWording,
  ...uuidWording,
  ...versionWording,
  hints: {
    ...creditCardHints,
    ...encodingHints,
    ...macAddressHints,
    ...otherIdHints,
    ...phoneHints,
    ...roundingHints,
    ...separatorHints,
    ...typeIdHints,
    ...ulidHints,
    ...uuidHints,
    ...uuidNameHints,
  },
} satisfies PartialLocale;
