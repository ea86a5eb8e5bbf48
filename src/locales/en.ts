import { choiceWording } from "../compose/choice.js";
import { duplicateWording } from "../compose/duplicate.js";
import { keyWording } from "../compose/key-issues.js";
import { mismatchWording } from "../compose/must-match.js";
import { refineWording } from "../compose/refine.js";
import { tagWording } from "../compose/tagged-styles.js";
import { unionWording } from "../compose/union.js";
import { boundWording, lengthWording } from "../core/bounds.js";
import { depthWording } from "../core/depth.js";
import { kindWording } from "../core/kind.js";
import { caseWording } from "../core/letter-case.js";
import { versionWording } from "../core/version-issue.js";
import { csvWording } from "../formats/csv/wording.js";
import { duplicateKeyWording } from "../formats/document-issues.js";
import { fieldWording } from "../formats/fields/wording.js";
import { formWording } from "../formats/form/query.js";
import { jsonWording } from "../formats/json/wording.js";
import { readerWording } from "../formats/reader.js";
import { tomlWording } from "../formats/toml/wording.js";
import { yamlWording } from "../formats/yaml/wording.js";
import { httpWording } from "../http/wording.js";
import type { Locale } from "../issues/localize.js";
import { documentWording } from "../schema/wording.js";
import { base32Wording } from "../types/encodings/base32.js";
import { base64Wording } from "../types/encodings/base64.js";
import { base64UrlWording } from "../types/encodings/base64-url.js";
import { hexWording } from "../types/encodings/hex.js";
import { paddingWording } from "../types/encodings/padding.js";
import { creditCardWording } from "../types/identifiers/credit-card.js";
import { separatorWording } from "../types/identifiers/hex-id.js";
import { macAddressWording } from "../types/identifiers/mac-address.js";
import { phoneWording } from "../types/identifiers/phone-wording.js";
import { typeIdWording } from "../types/identifiers/type-id.js";
import { ulidWording } from "../types/identifiers/ulid.js";
import { uuidWording } from "../types/identifiers/uuid.js";
import { cidrWording } from "../types/network/cidr.js";
import { domainWording } from "../types/network/domain.js";
import { emailWording } from "../types/network/email.js";
import { hostWording } from "../types/network/host.js";
import { hostPolicyWording } from "../types/network/host-policies.js";
import { hrefWording } from "../types/network/href.js";
import { httpUrlWording } from "../types/network/http-url.js";
import { ipWording } from "../types/network/ip.js";
import { suffixWording } from "../types/network/suffix-issue.js";
import { urlWording } from "../types/network/url.js";
import { bigIntegerWording } from "../types/numbers/big-integer.js";
import { booleanWording } from "../types/numbers/boolean.js";
import { numberBoundWording } from "../types/numbers/bounds.js";
import { decimalWording } from "../types/numbers/decimal.js";
import { integerWording } from "../types/numbers/integer.js";
import { numberWording } from "../types/numbers/number.js";
import { unitWording } from "../types/sizes/parse-unit.js";
import { sizeWording } from "../types/sizes/size-type.js";
import { lineWording } from "../types/text/line.js";
import { contentWording } from "../types/text/string-type.js";
import { textWording } from "../types/text/text.js";
import { offsetWording } from "../types/time/clock-type.js";
import { dateWording } from "../types/time/date.js";
import { dateTimeWording } from "../types/time/date-time.js";
import { durationWording } from "../types/time/duration.js";
import { timeWording } from "../types/time/time.js";
import { semverWording } from "../types/versions/semver.js";
import { semverRangeWording } from "../types/versions/semver-range.js";

/** English: the messages that issues have from the start. Each table stands beside the type that reports its codes. */
export const en: Locale = {
  ...base32Wording,
  ...base64UrlWording,
  ...base64Wording,
  ...bigIntegerWording,
  ...booleanWording,
  ...boundWording,
  ...caseWording,
  ...choiceWording,
  ...cidrWording,
  ...contentWording,
  ...creditCardWording,
  ...csvWording,
  ...dateTimeWording,
  ...dateWording,
  ...decimalWording,
  ...depthWording,
  ...documentWording,
  ...domainWording,
  ...duplicateKeyWording,
  ...duplicateWording,
  ...durationWording,
  ...emailWording,
  ...fieldWording,
  ...formWording,
  ...hexWording,
  ...hostPolicyWording,
  ...hostWording,
  ...hrefWording,
  ...httpUrlWording,
  ...httpWording,
  ...integerWording,
  ...ipWording,
  ...jsonWording,
  ...keyWording,
  ...kindWording,
  ...lengthWording,
  ...lineWording,
  ...macAddressWording,
  ...mismatchWording,
  ...numberBoundWording,
  ...numberWording,
  ...offsetWording,
  ...paddingWording,
  ...phoneWording,
  ...readerWording,
  ...refineWording,
  ...semverRangeWording,
  ...semverWording,
  ...separatorWording,
  ...sizeWording,
  ...suffixWording,
  ...tagWording,
  ...textWording,
  ...timeWording,
  ...tomlWording,
  ...typeIdWording,
  ...ulidWording,
  ...unionWording,
  ...unitWording,
  ...urlWording,
  ...uuidWording,
  ...versionWording,
  ...yamlWording,
};
