import type { PartialLocale } from "../../issues/locale.js";
import { cidrWording } from "../../types/network/cidr.js";
import { connectionUrlHints, connectionUrlWording } from "../../types/network/connection-url.js";
import { domainWording } from "../../types/network/domain.js";
import { emailHints, emailWording } from "../../types/network/email.js";
import { hostHints } from "../../types/network/hints.js";
import { hostWording } from "../../types/network/host.js";
import { hostPolicyWording } from "../../types/network/host-policies.js";
import { hrefWording } from "../../types/network/href.js";
import { httpUrlWording } from "../../types/network/http-url.js";
import { ipWording } from "../../types/network/ip.js";
import { suffixWording } from "../../types/network/suffix-issue.js";
import { urlWording } from "../../types/network/url.js";
import { urlHints } from "../../types/network/url-hints.js";
import { withinWording } from "../../types/network/within.js";

/** The words for names, addresses, email addresses and URLs. */
export const network = {
  ...cidrWording,
  ...connectionUrlWording,
  ...domainWording,
  ...emailWording,
  ...hostPolicyWording,
  ...hostWording,
  ...hrefWording,
  ...httpUrlWording,
  ...ipWording,
  ...suffixWording,
  ...urlWording,
  ...withinWording,
  hints: { ...connectionUrlHints, ...emailHints, ...hostHints, ...urlHints },
} satisfies PartialLocale;
