// The command reads modules that may import version 0.1 of this package. Its types answer no questions, and know the
// problems of a run as `faults`. Their kinds are a closed set, so here alone the answers are looked up by kind.
import { once } from "../../core/once.js";
import { type Literal, messagesOf, type Parser, parserOf } from "../../core/parser.js";
import { type Absence, leafAnswers, missingIn } from "../../core/questions.js";
import { partsOf } from "../../core/readers.js";
import type { PathProblem, Run } from "../../core/run.js";
import type { Type } from "../../core/type.js";

/** Only a `lazy` that makes a new type at every level has more. */
const MAX_TYPES = 20_000;

const ABSENCES: Readonly<Record<string, Absence>> = {
  boolean: { empty: "false" },
  array: { empty: "list" },
  set: { empty: "list" },
  record: { empty: "record" },
  object: { empty: "object" },
  tagged: { empty: "object" },
  nullable: { isNullable: true },
  optional: { isOptional: true, mayBeOmitted: true, empty: undefined },
  withDefault: { isOptional: true, mayBeOmitted: false, empty: undefined },
  attempt: { isOptional: false, mayBeOmitted: true },
};

/** Teaches a type of version 0.1, and each type inside it, what this version asks of one. Others stay as they are. */
export function adoptFirstRelease(root: Type): void {
  adoptAll(parserOf(root, "module"));
}

function isOld(parser: Parser): boolean {
  return !Reflect.has(parser, "absence");
}

function adoptAll(root: Parser): void {
  const parsers = new Set([root]);
  for (const parser of parsers) {
    if (!isOld(parser) || parsers.size > MAX_TYPES) continue;
    adopt(parser);
    for (const part of partsOf(parser.definition)) parsers.add(parserOf(part, "module"));
  }
}

function adopt(parser: Parser): void {
  const { definition, role } = parser;
  const kind = definition.options.custom ? "" : definition.kind;
  const values = definition.options.values as readonly Literal[] | undefined;
  const delegates = (): readonly Type[] => (role === "wrapper" ? partsOf(definition) : []);

  function absence(): Absence {
    const below = delegates().map((part) => parserOf(part, "module").absence());
    const some = (key: keyof Absence): boolean => below.some((each) => each[key]);
    const inner = definition.inner && below[0];
    const isNullable = some("isNullable") || values?.includes(null);
    const own = ABSENCES[kind];
    return {
      ...{ isOptional: some("isOptional"), mayBeOmitted: some("mayBeOmitted"), isNullable },
      empty: own?.isNullable && inner?.empty === "object" ? undefined : inner?.empty,
      messages: (!definition.fields && missingIn(messagesOf(definition))) || inner?.messages,
      ...own,
    };
  }

  // A container replaces its own `read` on first use, so the bridge has to stand in front of whichever is current.
  let { read } = parser;
  const bridged: Parser["read"] = (input, run) => read(input, withFaults(run));
  Object.defineProperty(parser, "read", {
    get: () => bridged,
    set(replacement: Parser["read"]) {
      read = replacement;
    },
  });
  Object.assign(parser, leafAnswers(), {
    delegates,
    absence: once(absence),
    values,
    givesResult: kind === "attempt" || undefined,
  });
}

type OldRun = Run & { faults?: PathProblem[] };

function withFaults(run: OldRun): OldRun {
  const { source, faults, problems } = run;
  if (faults) return run;
  function read(parser: Parser, node: unknown, own: OldRun): unknown {
    // Its `tagged` reads by parsers that no definition shows.
    if (isOld(parser)) adoptAll(parser);
    // Its `attempt` reads on in a copy of the run with other faults.
    return source?.read(parser, node, Object.assign(own, { problems: own.faults }));
  }
  return Object.assign(run, {
    faults: problems,
    source: source && { read, kindOf: (node: unknown) => source.kindOf(node) },
  });
}
