// Generators construct valid input, but cannot know what a rule of the user's asks. So input is also parsed, and made
// again if it is rejected. Unlike fast-check's `filter`, this gives up.
import * as fc from "fast-check";
import { DefinitionError } from "../core/errors.js";
import type { Type } from "../core/type.js";
import { tryParse } from "./given.js";
import { cannotMake, type Inputs, type Scope } from "./scope.js";

/** How long to try for one value: a count of attempts, and of the parts in them all. */
interface Patience {
  readonly tries: number;
  readonly work: number;
}

// A generator that passes the trial is all but sure never to fail in use.
const TRIAL: Patience = { tries: 1000, work: 100_000 };
const USE: Patience = { tries: 20_000, work: 2_000_000 };
const TRIAL_RUNS = { seed: 1, numRuns: 4, unbiased: true, examples: [] };

/** Ways to make a type's input in a scope, the best first. One is `undefined` where a recursive type has no more room. */
export type Candidates = (scope: Scope) => readonly (Inputs | undefined)[];

/**
 * The first candidate whose input the type takes often enough, held to what it takes. Failing those, it tries the ones
 * for the other style of data: a rule may hold only for everyday values, or only for others.
 */
export function checked(type: Type, scope: Scope, candidates: Candidates): Inputs | undefined {
  const takes = (input: unknown): boolean => !!tryParse(type, input)?.ok;
  let failure: DefinitionError | undefined;
  for (const isPlausible of [scope.isPlausible, !scope.isPlausible]) {
    for (const inputs of candidates({ ...scope, isPlausible })) {
      if (!inputs) continue;
      try {
        fc.sample(new Checked(inputs, takes, scope, TRIAL), TRIAL_RUNS);
        return new Checked(inputs, takes, scope, USE);
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        failure ??= error;
      }
    }
  }
  if (failure) throw failure;
  return undefined;
}

class Checked extends fc.Arbitrary<unknown> {
  constructor(
    private readonly inputs: Inputs,
    private readonly takes: (input: unknown) => boolean,
    private readonly scope: Scope,
    private readonly patience: Patience,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<unknown> {
    const { meter } = this.scope;
    if (meter.limit !== undefined) return this.search(random, bias, meter.limit) ?? this.giveUp();
    Object.assign(meter, { work: 0, limit: this.patience.work });
    try {
      return this.search(random, bias, this.patience.work) ?? this.giveUp();
    } catch (error) {
      // The part that spent the last of the work is not to blame.
      if (error instanceof DefinitionError) this.giveUp();
      throw error;
    } finally {
      meter.limit = undefined;
    }
  }

  private search(random: fc.Random, bias: number | undefined, limit: number): fc.Value<unknown> | undefined {
    const { meter } = this.scope;
    for (let tries = 0; tries < this.patience.tries && meter.work < limit; tries++) {
      const drawn = this.inputs.generate(random, bias);
      meter.work += 1 + (typeof drawn.value === "string" ? drawn.value.length / 100 : 0);
      if (this.takes(drawn.value)) return drawn;
    }
    return undefined;
  }

  private giveUp(): never {
    throw cannotMake(this.scope, "the type rejects nearly all that can be made for it");
  }

  canShrinkWithoutContext(_value: unknown): _value is unknown {
    return false;
  }

  shrink(input: unknown, context: unknown): fc.Stream<fc.Value<unknown>> {
    return this.inputs.shrink(input, context).filter(({ value }) => this.takes(value));
  }
}
