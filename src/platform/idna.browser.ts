// The twin of idna.ts for browsers, where the URL parser already carries the tables of UTS 46.

/** A name in lower-case ASCII by UTS 46, or `undefined` if it is not valid. */
export function toAscii(name: string): string | undefined {
  // The URL parser would decode a percent-escape, and cut the name at a delimiter. Chromium's does so also after
  // mapping a full-width sign to ASCII.
  if (/[^\w.<=>\x80-\uffff-]/.test(name.normalize("NFKC"))) return undefined;
  try {
    // Tables before Unicode 15.1 map the capital sharp s to "ss". Chromium rejects a < before it composes one.
    const ascii = asHost(name.normalize("NFC").replaceAll("\u1e9e", "\xdf"));
    // Some parsers pass xn-- labels unread, so those must come back the same from their decoded form.
    return asHost(toUnicode(ascii)) === ascii ? ascii : undefined;
  } catch {
    return undefined;
  }
}

/** A name from `toAscii`, with its `xn--` labels decoded. */
export function toUnicode(name: string): string {
  return name.replace(/(^|\.)xn--([^.]*)/g, (_, dot: string, code: string) => dot + decodePunycode(code));
}

// The added label keeps the parser from reading a name that ends in a number as an IPv4 address.
function asHost(name: string): string {
  return new URL(`http://${name}.a`).hostname.slice(0, -2);
}

// RFC 3492, section 6.2, with the parameters of section 5. A malformed code throws, or gives text that encodes otherwise.
function decodePunycode(code: string): string {
  let at = code.lastIndexOf("-") + 1;
  const output = [...code.slice(0, at).slice(0, -1)];
  let [point, place, bias] = [128, 0, 72];
  for (let damping = 700; at < code.length; damping = 2) {
    let delta = 0;
    for (let step = 36, weight = 1; ; step += 36) {
      const digit = (Number.parseInt(code.charAt(at++), 36) + 26) % 36;
      const threshold = Math.min(Math.max(step - bias, 1), 26);
      delta += digit * weight;
      if (Number.isNaN(digit) || digit < threshold) break;
      weight *= 36 - threshold;
    }
    const length = output.length + 1;
    point += Math.floor((place + delta) / length);
    place = (place + delta) % length;
    output.splice(place++, 0, String.fromCodePoint(point));
    bias = adaptBias(Math.floor(delta / damping), length);
  }
  return output.join("");
}

// RFC 3492, section 6.1.
function adaptBias(damped: number, length: number): number {
  let delta = damped + Math.floor(damped / length);
  let bias = 0;
  for (; delta > 455; bias += 36) delta = Math.floor(delta / 35);
  return bias + Math.floor((36 * delta) / (delta + 38));
}
