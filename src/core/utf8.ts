/** How many bytes a text takes in UTF-8. It needs no `TextEncoder`, which Jest's jsdom lacks. */
export function utf8LengthOf(text: string): number {
  let length = 0;
  for (const character of text)
    length += character.length > 1 ? 4 : character < "\x80" ? 1 : character < "\u0800" ? 2 : 3;
  return length;
}
