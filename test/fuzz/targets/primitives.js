import { isDeepStrictEqual } from "node:util";
import { fromJsonSchema, toJsonSchema } from "proofmark/schema";
import { wireSampler } from "../generated.js";
import { checkType, definable, must, same } from "../laws.js";
import { QUANTITY_REFERENCES } from "../quantity-references.js";
import { REFERENCES } from "../references.js";
import { PRIMITIVES, readParts } from "../samples.js";
import { SPELLING_REFERENCES } from "../spelling-references.js";

const ALL_REFERENCES = [
  ...Object.entries(REFERENCES).map(([name, rest]) => [name, ...rest]),
  ...QUANTITY_REFERENCES,
  ...SPELLING_REFERENCES,
];

export const PRIMITIVE_TARGETS = PRIMITIVES.map((primitive) => ({
  name: primitive.name,
  seeds: primitive.seeds,
  prepare: (random) => prepare(primitive, random),
}));

function prepare(primitive, random) {
  const { name, make, choices } = primitive;
  const options = random.options(choices);
  const type = definable(() => make(options));
  if (!type) return prepare(primitive, random);
  const policy = random.pick(Object.keys(choices).filter((option) => choices[option].includes("must")));
  // A default scheme fixes one side of the policy https.
  const isFree = policy && !(policy === "https" && options.defaultScheme);
  const checkPolicy = !isFree
    ? undefined
    : policyCheck((setting) => definable(() => make({ ...options, [policy]: setting })));
  const references = ALL_REFERENCES.filter(([factory]) => factory === name).map(([, given, compare]) => [
    make(given),
    compare,
  ]);
  const schema = fromJsonSchema(toJsonSchema(type));
  const inputPattern = new RegExp(toJsonSchema(type, { io: "input" }).pattern ?? "", "u");
  const known = primitive.seeds.flatMap((seed) => type.parse(seed).value ?? []);

  function check(text) {
    const result = checkType(type, text);
    // A name that is only spelled outside ASCII, such as "ｅxample.com", is rejected under both.
    if (policy !== "idn" || !/[^ -~]/.test(text)) checkPolicy?.(text);
    for (const [comparable, compare] of references) compare(text, comparable.parse(text).value, comparable);
    if (!result.ok) {
      same(result.issues.length, 1, "a primitive reports one issue");
      return result;
    }
    const { value } = result;
    readParts(value);
    same(type.parse(value), result, "a value is taken back");
    same(schema.parse(type.encode(value)).issues, undefined, "the JSON Schema takes the encoding");
    must(inputPattern.test(text), "the input's pattern takes what parse does", inputPattern);
    for (const other of value.text === undefined ? [] : known) {
      same(isDeepStrictEqual(value, other), value.text === other.text, "models are equal when their text is");
    }
    return result;
  }
  const seeds = wireSampler(type)(random).map(String);
  return { setting: { ...options, policy }, check, seeds };
}

// The three settings take different short paths, so this also holds those to the full grammar.
function policyCheck(makeWith) {
  const [allowing, ...narrower] = ["allow", "must", "disallow"].map(makeWith);
  return (text) => {
    const verdicts = narrower.map((type) => type?.accepts(text) ?? false);
    must(verdicts.includes(true) === (allowing?.accepts(text) ?? false), "Allow is Must or Disallow", verdicts);
  };
}
