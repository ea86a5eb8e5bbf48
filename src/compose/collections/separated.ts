import { inspect, wrapper } from "../../core/composite.js";
import { isArray } from "../../core/inspect.js";
import { demand, resolveOptions, rule } from "../../core/options.js";
import { AS_IS, NEVER, type Parser, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import { type Run, step, stepIn } from "../../core/run.js";
import type { Infer, Type, WrapperType } from "../../core/type.js";
import { TEXT_SOURCE } from "../internal/text-source.js";
import { soon } from "../internal/unresolved.js";
import { ANYTHING } from "../wrappers/unknown.js";

/** The options of `separated`. */
export interface SeparatedOptions {
  /** What stands between the items. Default `","`. */
  readonly by?: string | undefined;
}

const RULES = {
  by: /* @__PURE__ */ rule((value) => typeof value === "string" && value !== "", "a string that is not empty"),
};

/**
 * An `array` or `set` that is written as one string. Items are trimmed and read as in a form, where a blank one is left
 * out. A real array is read too.
 * @example
 * separated(array(integer())).parseOrThrow("1, 2,3"); // => [1, 2, 3]
 */
export function separated<T extends Type<readonly unknown[] | ReadonlySet<unknown>>>(
  list: T,
  options?: SeparatedOptions,
): WrapperType<T, Infer<T>, never, string, string>;
export function separated(list: Type, given?: SeparatedOptions): Type {
  const options = resolveOptions("separated", given, RULES, { by: "," });
  return wrapper("separated", list, options, (inner) => {
    const itemOf = soon(() => {
      const [reader, other] = readersOf([list]).map(({ definition }) => definition);
      demand(reader?.item && !reader.key && !other, "separated", "expected an array or a set");
      return parserOf(reader.item, "separated");
    });

    function read(input: unknown, run: Run): unknown {
      const kind = run.source?.kindOf(input);
      const text = kind === "number" || kind === "boolean" ? spellingOf(input, run) : input;
      if (typeof text !== "string") return step(inner, input, run);
      const items = text.trim() === "" ? [] : text.split(options.by).map((item) => item.trim() || null);
      const source = run.source?.onlyText ? run.source : TEXT_SOURCE;
      return stepIn(source, inner, itemOf().absence().isNullable ? items : items.filter(Boolean), run);
    }

    function encode(value: unknown): string {
      const wire = inner.encode(value) as readonly unknown[];
      const text = wire.join(options.by);
      const back = inspect({ read }, text);
      const again = back.ok && inner.encode(back.value);
      if (isArray(again) && again.length === wire.length && again.every((item, index) => item === wire[index]))
        return text;
      throw new TypeError(
        `separated: these items would not read back; none may be blank, padded or hold ${JSON.stringify(options.by)}`,
      );
    }

    return {
      around: (changed) => separated(changed as Type<unknown[]>, options),
      read,
      encode,
      fit: (kind) => (kind === "string" ? AS_IS : inner.fit(kind)),
    };
  });
}

// In YAML a list of one item looks like a number. A leaf that takes only strings is given its text.
function spellingOf(node: unknown, run: Run): unknown {
  const text: Parser = { ...ANYTHING, fit: (kind) => (kind === "string" ? AS_IS : NEVER) };
  return step(text, node, run);
}
