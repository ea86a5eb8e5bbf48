// Mutation fuzzing of every parser: npm run fuzz -- [--seed N] [--seconds N | --rounds N] [--target PATTERN]
import { inspect, parseArgs } from "node:util";
import { Campaign } from "./campaign.js";
import { BrokenLaw } from "./laws.js";
import { COMPOSITE_TARGETS } from "./targets/composites.js";
import { PRIMITIVE_TARGETS } from "./targets/primitives.js";
import { READER_TARGETS } from "./targets/readers.js";
import { REQUEST_TARGET } from "./targets/request.js";
import { SCHEMA_TARGETS } from "./targets/schemas.js";

const TARGETS = [...PRIMITIVE_TARGETS, ...COMPOSITE_TARGETS, ...READER_TARGETS, ...SCHEMA_TARGETS, REQUEST_TARGET];

const TEXT = { type: "string" };
const { values } = parseArgs({ options: { seed: TEXT, seconds: TEXT, rounds: TEXT, target: TEXT } });
const seed = values.seed ?? String(Date.now());
const rounds = Number(values.rounds ?? Infinity);
const seconds = Number(values.seconds ?? (values.rounds ? Infinity : 60));
const targets = TARGETS.filter(({ name }) => new RegExp(`^(?:${values.target ?? ".*"})$`).test(name));

if (!(rounds > 0 && seconds > 0)) quit("--seconds and --rounds must be numbers above 0");
if (targets.length === 0) quit(`--target must match one of: ${TARGETS.map(({ name }) => name).join(", ")}`);

console.log(`Seed ${seed}`);
const campaigns = targets.map((target) => new Campaign(target, seed));
const timeSpent = new Map(campaigns.map((campaign) => [campaign, 0]));
const deadline = performance.now() + seconds * 1000;

for (let campaign = nextCampaign(); campaign && performance.now() < deadline; campaign = nextCampaign()) {
  const start = performance.now();
  await campaign.playRound();
  timeSpent.set(campaign, timeSpent.get(campaign) + performance.now() - start);
  if (campaign.failure) printFailure(campaign);
}

printRow("target", "inputs", "accepted");
for (const { target, inputs, accepted } of campaigns) printRow(target.name, inputs, accepted);
const total = campaigns.reduce((sum, { inputs }) => sum + inputs, 0);
const failed = campaigns.filter(({ failure }) => failure).length;
console.log(`Seed ${seed}: ${total} inputs, ${failed} of ${campaigns.length} targets failed`);
process.exitCode = failed > 0 ? 1 : 0;

// Each target gets the same time, and stops at its first failure.
function nextCampaign() {
  const open = campaigns.filter((campaign) => !campaign.failure && campaign.rounds < rounds);
  return open.sort((one, other) => timeSpent.get(one) - timeSpent.get(other))[0];
}

function printFailure({ target, rounds, failure: { setting, input, error } }) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  console.log(`FAILED ${target.name} ${inspect(setting, { breakLength: Infinity })}
  input:  ${JSON.stringify(input).replace(/[^ -~]/g, escaped)}
  cause:  ${error instanceof BrokenLaw ? error.message : error.stack}
  replay: npm run fuzz -- --seed ${seed} --target ${target.name} --rounds ${rounds}`);
}

function printRow(name, ...counts) {
  console.log(name.padEnd(30) + counts.map((count) => String(count).padStart(10)).join(""));
}

function quit(message) {
  console.error(message);
  process.exit(2);
}
