import type { PartialLocale } from "../../issues/locale.js";
import { base32Wording } from "../../types/encodings/base32.js";
import { base64Wording } from "../../types/encodings/base64.js";
import { base64UrlWording } from "../../types/encodings/base64-url.js";
import { hexWording } from "../../types/encodings/hex.js";
import { paddingWording } from "../../types/encodings/padding.js";
import { creditCardWording } from "../../types/identifiers/credit-card.js";
import { separatorWording } from "../../types/identifiers/hex-id.js";
import { macAddressWording } from "../../types/identifiers/mac-address.js";
import { phoneWording } from "../../types/identifiers/phone-wording.js";
import { typeIdWording } from "../../types/identifiers/type-id.js";
import { ulidWording } from "../../types/identifiers/ulid.js";
import { uuidWording } from "../../types/identifiers/uuid.js";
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
} satisfies PartialLocale;
