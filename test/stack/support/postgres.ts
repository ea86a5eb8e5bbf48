import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const DEBIAN = "/usr/lib/postgresql";
const HOST = "127.0.0.1";

function programs() {
  if (process.env.POSTGRES_BIN) return process.env.POSTGRES_BIN;
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const found = versions.map((version) => join(DEBIAN, version, "bin")).find((bin) => existsSync(join(bin, "initdb")));
  if (!found) throw new Error("No PostgreSQL server is installed: install it, or set POSTGRES_BIN to initdb's folder");
  return found;
}

// The server does not run as root.
function account() {
  const idOf = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts an empty PostgreSQL server on the loopback address. Gives its URL, and a function that removes it. */
export async function startPostgres() {
  const [bin, user, port] = [programs(), account(), await freePort()];
  const folder = mkdtempSync(join(tmpdir(), "proofmark-postgres-"));
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    promisify(execFile)(join(bin, program), ["--pgdata=data", ...args], { cwd: folder, ...user });

  await run("initdb", "--username=test", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
  const settings = `-p ${port} -c listen_addresses=${HOST} -c unix_socket_directories= -c timezone=UTC -c fsync=off`;
  await run("pg_ctl", "--log=log", `--options=${settings}`, "start");
  return {
    url: `postgres://test@${HOST}:${port}/postgres`,
    async stop() {
      await run("pg_ctl", "--mode=smart", "--timeout=20", "stop");
      rmSync(folder, { recursive: true });
    },
  };
}
