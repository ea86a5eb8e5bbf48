// The time zones that the platform knows.

// The syntax keeps out offsets, which newer platforms take for zones.
const NAME = /^[A-Za-z][\w+-]{0,31}(?:\/[\w+-]{1,32}){0,2}$/;

// ICU also knows names that IANA has withdrawn, and Java's abbreviations, by which `BST` is Bangladesh.
const NOT_IANA =
  /^(?:(?!CET|EET|EST|GMT|HST|MET|MST|PRC|RO[CK]|UCT|UTC|WET)[A-Z]{3}|SystemV\/.*|US\/Pacific-New|Canada\/East-Saskatchewan)$/i;

// Making a format takes far longer than using one. Only known names are kept, in one case, so this stays small.
const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function formatOf(name: string): Intl.DateTimeFormat | undefined {
  if (!NAME.test(name) || NOT_IANA.test(name)) return undefined;
  const key = name.toLowerCase();
  try {
    if (!formats.has(key))
      formats.set(key, new Intl.DateTimeFormat("en", { timeZone: name, timeZoneName: "longOffset" }));
  } catch {
    return undefined; // Intl has no other way to say that it does not know a zone.
  }
  return formats.get(key);
}

/** Is this an IANA name, in any case, that the platform knows? */
export function isZoneName(name: string): boolean {
  return formatOf(name) !== undefined;
}

/** The minutes by which a known zone is ahead of UTC at an instant. Local mean time is rounded, as Temporal writes it. */
export function zoneOffsetAt(name: string, instant: Date): number {
  const shown = (formatOf(name) as Intl.DateTimeFormat).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(shown) ?? [];
  const size = Math.round(Number(hours) * 60 + Number(minutes) + Number(seconds) / 60);
  return sign === "+" ? size : 0 - size;
}
