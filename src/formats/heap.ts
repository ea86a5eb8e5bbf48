// What the platform tells of its heap.
import { once } from "../core/once.js";

const MIB = 1_048_576;

/** V8's largest default, for a platform that tells nothing. */
const ASSUMED_LIMIT = 4096 * MIB;

interface Statistics {
  readonly heap_size_limit: number;
  readonly used_heap_size: number;
}

interface Platform {
  readonly process?: {
    readonly versions?: Readonly<Record<string, string | undefined>>;
    readonly getBuiltinModule?: (id: string) => { getHeapStatistics(): Statistics } | undefined;
  };
  readonly performance?: { readonly memory?: { readonly jsHeapSizeLimit: number } };
}

// No `import`, which a bundler for browsers would have to resolve. Bun makes its figures up, and edge runtimes have
// stubs that throw or give zeros.
function statistics(): Statistics | undefined {
  const { process } = globalThis as Platform;
  try {
    return process?.versions?.bun ? undefined : process?.getBuiltinModule?.("node:v8")?.getHeapStatistics();
  } catch {
    return undefined;
  }
}

/** How many bytes of lasting data the heap holds at most. */
export const heapLimit: () => number = /* @__PURE__ */ once(() => {
  const { process, performance } = globalThis as Platform;
  const whole = statistics()?.heap_size_limit || performance?.memory?.jsHeapSizeLimit || ASSUMED_LIMIT;
  // The figure includes the space for new objects, which grew in V8 12.9.
  const young = (Number.parseFloat(process?.versions?.v8 ?? "") >= 12.9 ? 192 : 48) * MIB;
  return Math.max(whole - young, whole / 4);
});

/** How many bytes of the heap are in use, garbage included, or 0 where the platform does not tell. */
export function heapUsed(): number {
  return statistics()?.used_heap_size ?? 0;
}
