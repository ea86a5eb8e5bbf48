// The characters to write for one atom of a pattern. The platform says which a class holds.

/** Which characters to take. */
export interface Palette {
  /** Those to take where the atom allows them. */
  readonly pool: readonly string[];
  /** Only those that pass the first of these tests that any passes. Empty, where rare characters are wanted too. */
  readonly preferred: readonly RegExp[];
  /** Classes that the pattern asks for elsewhere, each of which is to come up often. */
  readonly wanted: readonly RegExp[];
}

const PLANE = 0x10000;
const PLANES = 17;

/** Groups of what an atom matches. Each group is as likely as another. */
export function charactersOf(atom: RegExp, { pool, preferred, wanted }: Palette): string[][] {
  function best(test: RegExp, among: readonly string[]): string[] {
    const matching = among.filter((char) => test.test(char));
    const liked = preferred.map((like) => matching.filter((char) => like.test(char)));
    return liked.find((chars) => chars.length > 0) ?? matching;
  }
  const common = best(atom, pool);
  const namesOthers = /[^ -~]|\\[upqx]/.test(atom.source) && !atom.source.includes("[^") && preferred.length === 0;
  const others = common.length === 0 || namesOthers ? best(atom, allMatching(atom)) : [];
  const asked = wanted.map((test) =>
    best(atom, best(test, pool.some((char) => test.test(char)) ? pool : allMatching(test))),
  );
  return [common, others, ...asked].filter((group) => group.length > 0);
}

// The first two planes, and a further one only while nothing is found. Under the flag `v`, a class may also list strings.
function allMatching(test: RegExp): string[] {
  const strings = [...test.source.matchAll(/\\q\{([^}]*)\}/g)].flatMap(([, listed = ""]) => listed.split("|"));
  const found = strings.filter((text) => test.test(text));
  for (let plane = 0; plane < PLANES && (plane < 2 || found.length === 0); plane++) {
    for (let point = plane * PLANE; point < (plane + 1) * PLANE; point++) {
      const char = String.fromCodePoint(point);
      if ((point < 0xd800 || point > 0xdfff) && test.test(char)) found.push(char);
    }
  }
  return found;
}
