import validator from "validator";

const { isEmail, isFQDN, isUUID, isIP, isMACAddress, isURL, isBase64, isRFC3339, isSemVer } = validator;
const HTTP = { protocols: ["http", "https"], require_protocol: true };

// It gives verdicts only.
export const types = {
  email: () => isEmail,
  domain: () => isFQDN,
  uuid: () => (text) => isUUID(text, "loose"),
  ipv4: () => (text) => isIP(text, 4),
  ipv6: () => (text) => isIP(text, 6),
  mac: () => isMACAddress,
  httpUrl: () => (text) => isURL(text, HTTP),
  base64: () => isBase64,
  dateTime: () => isRFC3339,
  semver: () => isSemVer,
};

export const accepts = (check) => check;
