// Any bytes can be read as Windows-1252, so only the text shows whether that was right. Other encodings come out as
// runs of letters that no one language has (`Èâàí`), or as symbols inside words (`Micha³a`).

/** How many characters before one are looked at with it. */
export const LOOK_BEHIND = 3;

const ALPHABETS = [
  "äöüßé", // German
  "àâæçéèêëîïôœùûüÿ", // French
  "áéíóúüñ", // Spanish
  "áâãàçéêíóôõúü", // Portuguese
  "àçèéìíïòóùúü", // Italian and Catalan
  "åäöæøé", // Danish, Norwegian and Swedish
  "áéíóúýþæöðø", // Icelandic and Faroese
  "äöõüšž", // Estonian and Finnish
];

// Czech and Slovak have these letters at the same bytes in Windows-1250, so a name such as `Lukáš` is read rightly.
const SHARED_ALPHABET = "áéíóúýšž";

// Where their č, ě, ř and ů stand, which come out as è, ì, ø and ù. Alone that proves nothing, as `Ève` shows.
const MISREAD_CZECH = /(?:[èø][áí]|[áí][èø]|èk|[^a-zà-ÿ]è[a-z]|ø[aeiou]|[bdmnptv]ì[a-z]|[dkmprtv]ù|[aeiou]è[aeiou])$/i;

const NOT_ASCII_OR_NEXT = /[^\0-\x7f]|(?<=[^\0-\x7f])[A-Za-z]/g;
const ACCENTED_RUN = /[À-ÖØ-öø-ÿŒœŠšŸŽž]{2,}$/;

// Each pattern ends with the character that is looked at.
const FOREIGN = [
  // UTF-8: an accented letter, a punctuation mark, or an emoji.
  /(?:[ÂÃ][\xa0-\xbf]|[ÄÅ][‚ƒ„†‡ˆ‰‹˜™›¡-ª¬¯-º¼-¿]|â€|ðŸ)$/,
  // A symbol inside a word, other than in a unit such as `m³h`, or a quote that opens with no space before it.
  /(?!m³[hds]$|(?<=[A-Za-z])[a-z]“)[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŸŽž][‚ƒ„†‡ˆ‰‹“”˜›¡¢£¤¥¦¨¬¯±¶¸¹³¼½¾¿][A-Za-zÀ-ÖØ-öø-ÿŒœŠšŸŽž]$/,
  // A symbol that goes with numbers, or with nothing, beside an accented letter.
  /(?:[ƒˆ˜¢¤¥¦¨¬¯±¶¸¹³¼½¾÷][À-ÖØ-öø-ÿŒœŠšŸŽž]|[À-ÖØ-öø-ÿŒœŠšŸŽž][ƒˆ‰˜¡¢£¤¥¦§¨¬¯±µ¶¸¼½¾¿÷])$/,
  // Symbols that never stand beside each other.
  /(?:[ƒˆ˜¤¨¬¸][^\0-\x7f\xa0]|[^\0-\x7f\xa0][ƒˆ˜¤¨¬¸]|[‚„‘’“][†‡‰¢])$/,
  // Lone accented letters between dashes or quotes.
  /[‘’“”•–—][À-ÖØ-öø-ÿ][‘’“•–—][À-ÖØ-öø-ÿ]$/,
  // Two Chinese or Korean characters: four that are not all alike, with a sign that stands beside digits or plain letters.
  /^(?!(.)\1{3})(?=.*[¢¥¦§©ª®-º¼-¾×÷])[¡-ÿ]{4}$/,
  // Four accented letters, which only the languages of the north have in a row.
  /^(?!(.)\1{3}|[äåöõü]{4}|.*[þð])[à-öø-ý]{4}$/i,
  // Japanese kana.
  /(?:ƒ[A-Za-z]|[‚‹][¤-¾])$/,
  // A capital that ends a word, where a Macintosh or DOS file has a small letter.
  /[a-z][ŒŠŸŽ]$/,
];

/**
 * Gives the offset at which text, read as Windows-1252, stops looking Western, or -1. The characters before `from` have
 * been looked at already. The offset is at most `LOOK_BEHIND` before the character that decides it, and passes no ASCII.
 */
export type ForeignFinder = (text: string, from: number) => number;

/** Makes the finder for the pieces of one file. */
export function foreignFinder(): ForeignFinder {
  let hasCzechRun = false;
  let hasMisreadCzech = false;

  function isForeign(piece: string): boolean {
    const run = [...(ACCENTED_RUN.exec(piece)?.[0].toLowerCase() ?? "")];
    const isIn = (alphabet: string): boolean => run.every((letter) => alphabet.includes(letter));
    if (!ALPHABETS.some(isIn)) {
      if (!isIn(SHARED_ALPHABET)) return true;
      hasCzechRun = true;
    }
    hasMisreadCzech ||= MISREAD_CZECH.test(piece);
    return (hasCzechRun && hasMisreadCzech) || FOREIGN.some((pattern) => pattern.test(piece));
  }

  return (text, from) => {
    NOT_ASCII_OR_NEXT.lastIndex = from;
    while (NOT_ASCII_OR_NEXT.test(text)) {
      const end = NOT_ASCII_OR_NEXT.lastIndex;
      const piece = text.slice(Math.max(0, end - 1 - LOOK_BEHIND), end);
      if (isForeign(piece)) return end - piece.length + piece.search(/[^\0-\x7f]*.$/);
    }
    return -1;
  };
}
