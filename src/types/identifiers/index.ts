export { type Uuid, type UuidCode, type UuidOptions, type UuidType, type UuidVersion, uuid } from "./uuid.js";
