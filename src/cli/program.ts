// The grammar of the command line. Each subcommand's code is loaded only when it is called.
import { Command, CommanderError, Option } from "commander";
import { CommandError, EXIT } from "./command-error.js";
import {
  csvOptions,
  inputOptions,
  nameOption,
  reportFlagsIn,
  reportOptions,
  sampleOptions,
  schemaOptions,
  subjectOptions,
  targetOptions,
  verdictOptions,
} from "./options.js";
import { type Host, type Session, sessionOf } from "./session.js";
import { version } from "./version.js";

interface Subcommand {
  readonly name: string;
  readonly description: string;
  readonly operands: Readonly<Record<string, string>>;
  readonly options: Readonly<Record<string, readonly Option[]>>;
  readonly examples: readonly string[];
  /** Gives the function that takes the session, each operand and the flags, and resolves to the exit status. */
  readonly load: () => Promise<(session: Session, ...given: never[]) => Promise<number>>;
}

const STATUSES = "Exit status: 0 valid, 1 invalid, 2 could not run.";

function subcommands(): Subcommand[] {
  return [
    {
      name: "validate",
      description: "check files against a schema or a shape",
      operands: { "[file...]": "files, folders or quoted globs; - or none is standard input" },
      options: {
        "Schema:": [...subjectOptions(), ...schemaOptions()],
        "Input:": inputOptions(),
        "CSV and TSV:": csvOptions(),
        "Report:": [
          ...reportOptions(),
          new Option("--pass", "copy valid input to standard output, and report to standard error"),
        ],
      },
      examples: [
        "validate -s service.schema.json config/*.yaml",
        "validate --download -f github .github/workflows",
        "validate -s order.json -b address.json -f json orders.jsonl",
        "validate -s types.js#Config --env-prefix APP .env",
        "validate --shape 'id:integer mail:email nick:string|null' --pass < users.txt",
      ],
      load: async () => (await import("./commands/validate.js")).validate,
    },
    {
      name: "check",
      description: "check that schemas are themselves sound",
      operands: { "[schema...]": "documents, folders, globs or module.js#Export; - or none is standard input" },
      options: { "Schema:": schemaOptions(), "Report:": reportOptions() },
      examples: ["check schemas/*.json", "check -b address.json -f tap order.json"],
      load: async () => (await import("./commands/check.js")).check,
    },
    {
      name: "parse",
      description: "parse values and print their parts",
      operands: {
        "<type>": "a type as a shape writes it, or module.js#Export",
        "<value...>": "the values; put -- before one that starts with -",
      },
      options: { "Report:": verdictOptions() },
      examples: ["parse 'email(ip=disallow)' ana@example.com", "parse -f json byteSize '1.5 GiB' 10K"],
      load: async () => (await import("./commands/parse.js")).parse,
    },
    {
      name: "schema",
      description: "print the JSON Schema of a type",
      operands: { "<type>": "module.js#Export, or a shape" },
      options: { "Options:": targetOptions() },
      examples: ["schema types.js#Config --io input", "schema '{ id: uuid, tags: string[] }' --target draft-07"],
      load: async () => (await import("./commands/schema.js")).schema,
    },
    {
      name: "types",
      description: "print TypeScript types for a schema",
      operands: { "<schema>": "a document, a shape or module.js#Export; - is standard input" },
      options: { "Schema:": schemaOptions(), "Options:": [nameOption()] },
      examples: ["types service.schema.json > service.ts", "types --name Team '{ id: uuid, tags: string[] }'"],
      load: async () => (await import("./commands/types.js")).types,
    },
    {
      name: "sample",
      description: "print valid values of a type, as test data",
      operands: { "<type>": "module.js#Export, or a shape" },
      options: { "Options:": sampleOptions() },
      examples: ["sample 'id:uuid mail:email' --count 100 -f csv", "sample types.js#Order --seed 7"],
      load: async () => (await import("./commands/sample.js")).sample,
    },
  ];
}

/**
 * Runs the command with these arguments, and resolves to its exit status once everything is written. It gives up if
 * `crash` rejects.
 */
export async function run(args: readonly string[], host: Host, crash = new Promise<never>(() => {})): Promise<number> {
  const session = sessionOf(host);
  try {
    return await Promise.race([dispatch(args, session), crash]);
  } catch (thrown) {
    const { Report } = await import("./report/report.js");
    const told = session.abort?.(thrown) ?? new Report(session, reportFlagsIn(args)).abort(thrown);
    await told.catch(() => {}); // There is nowhere left to complain.
    return EXIT.error;
  }
}

async function dispatch(args: readonly string[], session: Session): Promise<number> {
  let status: number = EXIT.valid;
  let help = "";
  const collect = (text: string): void => {
    help += text;
  };
  const getWidth = (): number => session.host.stdout.columns || 100;
  const program = new Command("proofmark")
    .description("Check files, streams and values against a schema, a shape or a proofmark type.")
    .version(version())
    .addHelpText("after", helpFooter(subcommands().map(({ examples }) => examples[0] as string)))
    .configureOutput({ writeOut: collect, writeErr: collect, getOutHelpWidth: getWidth, getErrHelpWidth: getWidth })
    .exitOverride();
  for (const subcommand of subcommands()) {
    declare(program, subcommand).action(async (...given) => {
      status = await (await subcommand.load())(session, ...(given as never[]));
    });
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    const isAsked = thrown.exitCode === 0;
    if (!isAsked && thrown.code !== "commander.help") throw usageError(thrown);
    await (isAsked ? session.stdout : session.stderr).write(help);
    return isAsked ? EXIT.valid : EXIT.error;
  }
}

function declare(program: Command, { name, description, operands, options, examples }: Subcommand): Command {
  const command = program.command(name).description(description).addHelpText("after", helpFooter(examples));
  for (const [operand, meaning] of Object.entries(operands)) command.argument(operand, meaning);
  for (const [heading, group] of Object.entries(options)) {
    for (const option of group) command.addOption(option.helpGroup(heading));
  }
  return command;
}

function helpFooter(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  proofmark ${example}\n`).join("")}\n${STATUSES}`;
}

function usageError({ message }: CommanderError): CommandError {
  return new CommandError(message.replace(/^error: /, "").replace("\n(Did you mean", " (did you mean"));
}
