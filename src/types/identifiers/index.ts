// `phone` has an entry of its own, because of its metadata.
export type { CardNetwork } from "./card-network.js";
export {
  type CreditCard,
  type CreditCardCode,
  type CreditCardOptions,
  type CreditCardType,
  creditCard,
} from "./credit-card.js";
export type { CrockfordReason } from "./crockford.js";
export type { NumericId } from "./hex-id.js";
export {
  type MacAddress,
  type MacAddressCode,
  type MacAddressOptions,
  type MacAddressType,
  macAddress,
} from "./mac-address.js";
export { type TypeId, type TypeIdCode, type TypeIdOptions, type TypeIdType, typeId } from "./type-id.js";
export { type Ulid, type UlidCode, type UlidOptions, type UlidType, ulid } from "./ulid.js";
export { type Uuid, type UuidCode, type UuidOptions, type UuidType, type UuidVersion, uuid } from "./uuid.js";
export { uuidFromName } from "./uuid-from-name.js";
