import { expectTypeOf } from "vitest";
import {
  type CardNetwork,
  type CreditCard,
  countryCode,
  creditCard,
  Disallow,
  type Infer,
  type InferCode,
  type MacAddress,
  Must,
  macAddress,
  type Result,
  type TypeId,
  typeId,
  type Ulid,
  type Uuid,
  type UuidCode,
  ulid,
  uuid,
  uuidFromName,
} from "../../../src/index.js";
import { type CountryCode, type Phone, type PhoneNumberType, type PhoneOptions, phone } from "../../../src/phone.js";

const UserId = uuid({ brand: "UserId" });
const OrderId = uuid({ brand: "OrderId" });
expectTypeOf(UserId.generate()).toExtend<Uuid>();
expectTypeOf(OrderId.generate()).not.toExtend<Infer<typeof UserId>>();
expectTypeOf<string>().not.toExtend<Uuid>();
expectTypeOf(ulid().generate()).toEqualTypeOf<Ulid>();
expectTypeOf(macAddress().parseOrThrow("")).toEqualTypeOf<MacAddress>();
expectTypeOf(creditCard().networkOf).toEqualTypeOf<(this: void, value: CreditCard) => CardNetwork | undefined>();

const User = typeId({ prefix: "user" });
expectTypeOf(User.generate()).toEqualTypeOf<TypeId<"user">>();
expectTypeOf<TypeId<"user">>().toExtend<`user_${string}`>();
expectTypeOf<TypeId<"user">>().toExtend<TypeId>();
expectTypeOf<TypeId<"user_role">>().not.toExtend<TypeId<"user">>();
expectTypeOf<TypeId<"user">>().not.toExtend<TypeId<"">>();
expectTypeOf(User.toUuid(User.generate())).toEqualTypeOf<Uuid>();
expectTypeOf<InferCode<typeof User>>().toEqualTypeOf<"wrong_type" | "invalid_type_id" | "wrong_prefix">();

expectTypeOf(phone().parseOrThrow("")).toEqualTypeOf<Phone>();
expectTypeOf(phone().parseOrThrow("").country).toEqualTypeOf<CountryCode | undefined>();
expectTypeOf(phone({ countries: ["US", "CA"] }).parseOrThrow("").country).toEqualTypeOf<"US" | "CA">();
expectTypeOf(phone({ extension: Must }).parseOrThrow("").extension).toEqualTypeOf<string>();
expectTypeOf(phone({ extension: Disallow }).parseOrThrow("").extension).toEqualTypeOf<undefined>();
expectTypeOf<Phone>().not.toExtend<Infer<typeof Mobile>>();
const Mobile = phone({ brand: "Mobile" });

const home = countryCode().parseOrThrow("GB");
expectTypeOf(phone({ defaultCountry: home }).parseOrThrow("")).toEqualTypeOf<Phone>();
expectTypeOf(phone({ countries: [home, "US"] }).parseOrThrow("").country).toExtend<CountryCode>();
expectTypeOf<PhoneOptions["countries"]>().toEqualTypeOf<readonly CountryCode[] | undefined>();

// An option that may be absent proves nothing.
declare const flag: boolean;
expectTypeOf(phone({ extension: flag ? Must : undefined }).parseOrThrow("")).toEqualTypeOf<Phone>();
expectTypeOf(phone({ countries: flag ? ["US"] : undefined }).parseOrThrow("")).toEqualTypeOf<Phone>();

// @ts-expect-error: misspelt
uuid({ versions: 4 });
// @ts-expect-error: the nil UUID cannot be demanded
uuid({ nil: Must });
// @ts-expect-error: not a width of a MAC address
macAddress({ bits: 32 });
// @ts-expect-error: the prefix is required
typeId({});
// @ts-expect-error: the United Kingdom is GB
phone({ countries: ["UK"] });
// @ts-expect-error: misspelt
phone({ extension: Must, country: "US" });

expectTypeOf(uuidFromName(UserId, "ana", OrderId.generate())).toEqualTypeOf<Result<Infer<typeof UserId>, UuidCode>>();
expectTypeOf(UserId.timeOf(UserId.generate())).toEqualTypeOf<Date | undefined>();
expectTypeOf(phone({ defaultCountry: "GB" }).parseOrThrow("").country).toEqualTypeOf<CountryCode | undefined>();
expectTypeOf(phone({ countries: ["GB", "DE"] }).readings("")[0]?.country).toEqualTypeOf<"GB" | "DE" | undefined>();
expectTypeOf<Phone["type"]>().toEqualTypeOf<PhoneNumberType | undefined>();
// @ts-expect-error: a spelling cannot be demanded
uuid({ wrapped: Must });
// @ts-expect-error: not a country
phone({ defaultCountry: "UK" });
