import { expectTypeOf } from "vitest";
import { type BitSize, type ByteSize, bitSize, byteSize, type Infer, type InferCode } from "../../../src/index.js";

const Upload = byteSize({ brand: "Upload", max: "1 GiB" });
const upload = Upload.parseOrThrow(1);

expectTypeOf(upload).toExtend<ByteSize>();
expectTypeOf<ByteSize>().not.toExtend<Infer<typeof Upload>>();
expectTypeOf<BitSize>().not.toExtend<ByteSize>();
expectTypeOf(upload.add(upload)).toEqualTypeOf<ByteSize>();
expectTypeOf(upload.bytes).toEqualTypeOf<bigint>();
expectTypeOf<string>().not.toExtend<ByteSize["text"]>();
expectTypeOf<InferCode<typeof Upload>>().toEqualTypeOf<"wrong_type" | "invalid_byte_size" | "too_small" | "too_big">();

expectTypeOf(Upload.encode).returns.toEqualTypeOf<string>();
expectTypeOf(bitSize({ wire: "number" }).encode).returns.toEqualTypeOf<number | bigint>();

// @ts-expect-error: bits are not bytes
upload.add(bitSize().parseOrThrow(1));
// @ts-expect-error: not a unit
upload.to("kb");
// @ts-expect-error: a size is read-only
upload.bytes = 2n;
// @ts-expect-error: only byteSize has this option
bitSize({ ignoreCase: true });
// @ts-expect-error: neither 1000 nor 1024
byteSize({ kilo: 1023 });

declare const flag: boolean;
expectTypeOf(byteSize({ wire: flag ? "number" : undefined }).encode).returns.toEqualTypeOf<string | number | bigint>();
expectTypeOf(byteSize({ dialect: "kubernetes" }).encode).returns.toEqualTypeOf<string>();
