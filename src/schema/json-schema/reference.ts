// The URIs in `$id` and `$ref`.

/** The base URI of a document without an `$id`. Under it `"common.json"` finds the document given by that name. */
export const ROOT_URI = "proofmark:/";

/** A reference resolved against a base and normalised, or `undefined` if it cannot be. */
export function absoluteUri(reference: string, base: string): string | undefined {
  // The URL parser rejects the empty reference against a URN.
  if (reference === "" || reference.startsWith("#")) return base + reference;
  return (URL.parse(reference, base) ?? underOpaque(reference, base))?.href;
}

// The URL parser takes no relative path against a base such as a URN, where RFC 3986 (section 5.2.3) does.
function underOpaque(reference: string, base: string): URL | null {
  const [start] = /^[a-z][\w+.-]*:(?!\/)(?:[^?]*\/)?/i.exec(base) ?? [];
  return start === undefined || /^[^/?#]*:/.test(reference) ? null : URL.parse(start + reference);
}

/** The URI of the document that a reference leads into. */
export function documentUri(reference: string, base: string): string | undefined {
  const uri = absoluteUri(reference, base);
  return uri && splitFragment(uri)[0];
}

/** A URI without its fragment, and that fragment with its escapes decoded. */
export function splitFragment(uri: string): [uri: string, fragment: string] {
  const at = uri.indexOf("#");
  if (at < 0) return [uri, ""];
  const fragment = uri.slice(at + 1);
  try {
    return [uri.slice(0, at), decodeURIComponent(fragment)];
  } catch {
    return [uri.slice(0, at), fragment]; // A bare percent sign, as in "#/$defs/100%".
  }
}
