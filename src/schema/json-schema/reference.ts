// The URIs in `$id` and `$ref`.

/** The base URI of a document without an `$id`. Under it `"common.json"` finds the document given by that name. */
export const ROOT_URI = "proofmark:/";

/** A reference resolved against a base and normalised, or `undefined` if it cannot be. */
export function absoluteUri(reference: string, base: string): string | undefined {
  // The URL parser rejects the empty reference against a URN.
  if (reference === "" || reference.startsWith("#")) return base + reference;
  try {
    return new URL(reference, base).href;
  } catch {
    return undefined;
  }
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
