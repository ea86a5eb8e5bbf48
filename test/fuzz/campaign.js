import { mutateText, shrink } from "./mutate.js";
import { Random } from "./random.js";

const INPUTS_PER_ROUND = 100;
const KEPT_INPUTS = 200;

/**
 * The fuzzing of one target, round by round. It depends only on the seed, so any target can be replayed alone.
 *
 * A target has a `name`, `seeds`, perhaps its own `mutate`, and `prepare(random)`, which chooses options and gives
 * `{ setting, check }`, and perhaps `seeds` that suit those options. `check(text)` throws if a law is broken, and otherwise gives the result of parsing.
 */
export class Campaign {
  rounds = 0;
  inputs = 0;
  accepted = 0;
  /** The first broken law, with the smallest input that breaks it. */
  failure;
  #random;
  #kept;
  #outcomes = new Set();

  constructor(target, seed) {
    this.target = target;
    this.#random = new Random(`${seed} ${target.name}`);
    this.#kept = [...target.seeds];
  }

  async playRound() {
    const { setting, check, seeds = [] } = this.target.prepare(this.#random);
    this.rounds++;
    for (let count = 0; count < INPUTS_PER_ROUND && !this.failure; count++) {
      const text = this.#nextInput([...this.target.seeds, ...seeds]);
      this.inputs++;
      try {
        this.#learn(text, await check(text));
      } catch (error) {
        this.failure = { setting, ...(await smallestFailure(check, text, error)) };
      }
    }
  }

  #nextInput(seeds) {
    const { mutate = mutateText } = this.target;
    const random = this.#random;
    return mutate(random.pick(random.oneIn(2) ? seeds : this.#kept), random, random.pick(seeds));
  }

  // Input that was accepted, or rejected in a new way, is a good start for more.
  #learn(text, { ok, error }) {
    const outcome = `${error?.code} ${error?.params.reason}`;
    if (ok) this.accepted++;
    else if (this.#outcomes.has(outcome)) return;
    this.#outcomes.add(outcome);
    this.#kept[Math.min(this.#kept.length, this.#random.below(KEPT_INPUTS))] = text;
  }
}

async function smallestFailure(check, text, first) {
  const lawOf = (error) => `${error.name} ${error.message.split(":", 1)}`;
  let error = first;
  const input = await shrink(text, async (shorter) => {
    try {
      await check(shorter);
      return false;
    } catch (next) {
      if (lawOf(next) === lawOf(first)) error = next;
      return error === next;
    }
  });
  return { input, error };
}
