import { inspect } from "node:util";
import { formatIssues, fromDotenv, fromForm, fromJson, toJson, toQuery, unknown } from "proofmark";
import { fromCsv, toCsv } from "proofmark/csv";
import { fromRson, toRson } from "proofmark/rson";
import { fromToml, toToml } from "proofmark/toml";
import { fromYaml, toYaml } from "proofmark/yaml";
import { DOCUMENTS } from "../documents.js";
import { checkIssues, checkValue, must, same, unless } from "../laws.js";
import { compareCsv, compareForm, compareJson, compareRson, compareToml, compareYaml } from "../reader-references.js";

const LIMITS = { maxDepth: [0, 2, 3, 8], maxIssues: [1, 2] };

const FORMATS = {
  json: {
    read: fromJson,
    write: toJson,
    compare: compareJson,
    choices: { duplicateKeys: ["last"], comments: [true] },
    seeds: [
      '{"id": 9007199254740993, "price": 1.10, "size": 1e3, "day": "2031-04-05", "note": "\\u00e9\\n\\\\", "on": 1}',
      '// a\n{"a": [-0.0, 1E-7, null, {},], /* b */ "a": {"__proto__": [[12345678901234567890.5]]},\r\n}',
    ],
  },
  rson: {
    read: fromRson,
    write: toRson,
    compare: compareRson,
    choices: { duplicateKeys: ["last"] },
    seeds: [
      "Row(id: 9007199254740993, price: Some(1.10), size: 1e3, day: \"2031-04-05\", note: '\\n', on: true,) // a",
      'All(one: cash(due: None), two: Pay::card(last: "1234"), three: cash(Due(due: 2.50)), /* b */ pair: (1.5, a))',
      '{name: High, "children": [Tree(name: Level::Low, children: Some([])), At(1, 2), Floor(3), ()]}',
    ],
  },
  yaml: {
    read: fromYaml,
    write: toYaml,
    compare: compareYaml,
    seeds: [
      "%YAML 1.2\n---\na: &x {b: [1, 0x1F, .inf, ~], ? c : 'd''e'}\nf: *x # g\nh: !!str 01\n...\n",
      '- |+\n  a\n\n- >-\n  b\n  c\n- "d\\n\\x41\n  e"\n- - 0o17\n  - +1.e3\n- ? a\n  : [b: c]\n',
      "a: &a {name: x}\nchildren:\n  - <<: [*a, {b: 1}]\n<<: *a\n",
    ],
  },
  toml: {
    read: fromToml,
    write: toToml,
    compare: compareToml,
    seeds: [
      'a.b = 1_000 # c\n"d\\u00e9".\'e\' = [0x1F, -1.5e3, inf, {f = true}]\n[g.h]\ni = """\nj\\\n k"""""\n',
      "[[a]]\nb = 2031-04-05 09:30:00.5Z\n[[a.c]]\nd = '''e'''\n[[a]]\n[a.f]\ng = [09:30, 2031-04-05,\n# h\n]\n",
    ],
  },
  csv: {
    read: fromCsv,
    write: toCsv,
    compare: compareCsv,
    hasRows: true,
    choices: { separator: [",", ";", "\t"], decimalComma: [true, false], dateOrder: ["dmy", "mdy"] },
    seeds: [
      'Title\n\nID;Price;size;day;note;on\n1.234;1,10;2 KB;05/04/2031;"a\n""b""";yes\n',
      '1,"x,""y""",\n"",2,"\n"\n',
      "sep=|\na|b|c[0]\nx|x|'=1\n",
    ],
  },
  form: {
    read: fromForm,
    write: toQuery,
    compare: compareForm,
    seeds: ["?a=x&b=x&c[]=1&c[]=%C3%A9+&d[0][e]=&d.1.e=2&f[][g]=3", "name=a&children[0].name=b&children[1][name]=c"],
  },
};

const ANYTHING = { name: "unknown", type: unknown() };

function readerTarget([name, format]) {
  const { read, write, compare, hasRows, choices } = format;
  const written = DOCUMENTS.flatMap(
    ({ type, value }) => unless(TypeError, () => write(type, hasRows ? [value, value] : value)) ?? [],
  );

  function prepare(random) {
    const { name, type } = random.oneIn(4) ? ANYTHING : random.pick(DOCUMENTS);
    const options = { ...random.options({ ...choices }), ...(random.oneIn(4) && random.options(LIMITS)) };
    const encoding = random.pick(["utf8", "utf16le"]);

    function check(text) {
      const result = read(type, text, options);
      compare(text);
      if (text.isWellFormed() && !/^\ufeff|^\0/.test(text)) {
        same(read(type, Buffer.from(`\ufeff${text}`, encoding), options), result, "bytes read as their text does");
      }
      if (result.ok) checkWriting(format, type, result.value);
      else checkPlaces(result, text, options);
      return result;
    }
    return { setting: { type: name, ...options }, check };
  }
  return { name, seeds: [...format.seeds, ...format.seeds, ...written], prepare };
}

// A writer may reject a value that its format cannot hold, but must not change one.
function checkWriting({ read, write, hasRows }, type, value) {
  const text = unless(TypeError, () => write(type, value));
  const dropsSign = write === toToml && /-0\b(?!\.)/.test(inspect(value, { depth: null, maxArrayLength: null }));
  if (text !== undefined && !dropsSign) same(read(type, text), { ok: true, value }, "what is written reads back");
  for (const one of hasRows ? value : [value]) must(type.is(one), "a value that was read is one", one);
}

function checkPlaces(result, text, { maxIssues = 100 }) {
  checkIssues(result);
  must(result.issues.length <= maxIssues, "maxIssues holds", result.issues);
  const lines = text.split(/\r\n?|\n/);
  for (const { line = 1, column = 1 } of result.issues) {
    must(column >= 1 && column <= lines[line - 1]?.length + 1, "a position is in the text", line, column);
  }
  formatIssues(result.issues, { source: text });
}

const ENV_TARGET = {
  name: "env",
  seeds: [
    "ID=1\nPRICE='1.10'\nexport SIZE=1 KiB # a\nDAY=2031-04-05\nNOTE=\"a\\n\"\nON=yes",
    "TAGS=a.com, b.org\nPAIR=1.5,a\nROWS_0_A=1\nROWS_1_A=2\nBY_PORT_80=web",
    "NAME=a\nCHILDREN_0_NAME=b\nA=x\nB=x\nMAX_SIZE=\nKEY=YQ==\nINNER=[1]",
    "ONE_TYPE=cash\nTWO_TYPE=card\nTWO_CONTENT_LAST=1234\nTHREE_CASH_DUE=2.50",
  ],
  prepare(random) {
    const { name, type } = random.pick(DOCUMENTS);
    const options = random.options({ prefix: ["", "ONE"], duplicateKeys: ["last"] });
    function check(text) {
      const result = fromDotenv(type, text, options);
      if (result.ok) checkValue(type, result.value);
      else checkPlaces(result, text, options);
      return result;
    }
    return { setting: { type: name, ...options }, check };
  },
};

export const READER_TARGETS = [...Object.entries(FORMATS).map(readerTarget), ENV_TARGET];
