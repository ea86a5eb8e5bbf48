import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { run } from "../../src/cli/program.js";
import type { Host } from "../../src/cli/session.js";

type Content = string | Uint8Array;

export interface Setting {
  /** An object is written as JSON. */
  readonly files?: Readonly<Record<string, Content | object>>;
  /** Symbolic links, each with its target. */
  readonly links?: Readonly<Record<string, string>>;
  /** The working folder, among the files. */
  readonly cwd?: string;
  readonly crash?: Promise<never>;
  readonly stdin?: Content | Iterable<Content> | AsyncIterable<Content>;
  readonly env?: Host["env"];
  readonly isTerminal?: boolean;
  readonly isTyped?: boolean;
  readonly stdout?: Writable;
}

export const SERVICE = {
  type: "object",
  properties: { port: { type: "integer", maximum: 65535 } },
  required: ["port"],
};

/** The operand for an export of a module among the fixtures. */
export const fixture = (reference: string): string => fileURLToPath(new URL("fixtures/", import.meta.url)) + reference;

const isContent = (value: unknown): value is Content => typeof value === "string" || value instanceof Uint8Array;

/** Runs the command in this process, in a folder of its own. A line of arguments is split at spaces. */
export async function cli(args: string | readonly string[], setting: Setting = {}) {
  const { files = {}, stdin = "", env = {}, isTerminal = false } = setting;
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "proofmark-")));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isContent(content) ? content : JSON.stringify(content, null, 2));
  }
  for (const [name, target] of Object.entries(setting.links ?? {})) symlinkSync(target, join(folder, name));
  const [stdout, stderr] = [collector(isTerminal), collector(isTerminal)];
  const status = await run(
    typeof args === "string" ? args.split(" ") : args,
    {
      stdin: Object.assign(asBytes(isContent(stdin) ? [stdin] : stdin), { isTTY: setting.isTyped ?? false }),
      stdout: setting.stdout ?? stdout.stream,
      stderr: stderr.stream,
      env,
      cwd: () => join(folder, setting.cwd ?? ""),
    },
    setting.crash,
  );
  rmSync(folder, { recursive: true });
  return { status, stdout: String(stdout.bytes()), stderr: String(stderr.bytes()), bytes: stdout.bytes() };
}

/** The errors in the JSON report of `validate`, each as `line:column path code`. */
export async function errorsOf(args: string | readonly string[], setting?: Setting): Promise<string[]> {
  const { stdout } = await cli(
    ["validate", "-f", "json", ...(typeof args === "string" ? args.split(" ") : args)],
    setting,
  );
  const report: { errors: Record<string, unknown>[] }[] = JSON.parse(stdout);
  return report.flatMap(({ errors }) =>
    errors.map(({ line = "", column = "", path, code }) => `${line}:${column} ${path} ${code}`),
  );
}

/** A stream whose every write fails with this code. */
export function failing(code: string): Writable {
  return new Writable({ write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })) });
}

async function* asBytes(chunks: Iterable<Content> | AsyncIterable<Content>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

function collector(isTTY: boolean) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream: Object.assign(stream, { isTTY }), bytes: () => Buffer.concat(chunks) };
}
