import { expectTypeOf } from "vitest";
import {
  type Base32,
  type Base64,
  type Base64Url,
  base32,
  base64,
  base64Url,
  type Hex,
  hex,
  type Infer,
  type InferCode,
  Must,
} from "../../../src/index.js";

const bytes = new Uint8Array();
const Key = base64({ brand: "Key" });

expectTypeOf(base64().fromBytes(bytes)).toEqualTypeOf<Base64>();
expectTypeOf(base64Url().fromBytes(bytes)).toEqualTypeOf<Base64Url>();
expectTypeOf(base32().fromBytes(bytes)).toEqualTypeOf<Base32>();
expectTypeOf(hex().fromBytes(bytes)).toEqualTypeOf<Hex>();
expectTypeOf(Key.fromBytes(bytes)).toEqualTypeOf<Infer<typeof Key>>();
expectTypeOf<Infer<typeof Key>>().toExtend<Base64>();
expectTypeOf<Base64>().not.toExtend<Infer<typeof Key>>();
expectTypeOf<Base64Url>().not.toExtend<Base64>();
expectTypeOf<InferCode<typeof Key>>().toEqualTypeOf<
  "wrong_type" | "invalid_base64" | "padding_required" | "padding_disallowed" | "trailing_bits_disallowed"
>();

// @ts-expect-error: a plain string proves nothing
Key.toBytes("AQID");
// @ts-expect-error: base64 has no case
base64({ case: "upper" });
// @ts-expect-error: trailing bits cannot be demanded
base32({ trailingBits: Must });
