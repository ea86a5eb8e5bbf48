import { createHash } from "node:crypto";

/** Choices that repeat exactly for the same name. */
export class Random {
  #state;

  constructor(name) {
    this.#state = createHash("sha256").update(name).digest().readInt32LE() || 1;
  }

  /** A whole number from 0 up to but not including `count`, by Marsaglia's xorshift. */
  below(count) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * count);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Some of the options, each with one of its listed values. */
  options(choices) {
    const chosen = Object.entries(choices).filter(() => this.oneIn(3));
    return Object.fromEntries(chosen.map(([name, values]) => [name, this.pick(values)]));
  }
}
