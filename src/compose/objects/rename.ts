/** A convention for the keys on the wire, by serde's name for it. */
export type Casing = "snake_case" | "kebab-case" | "SCREAMING_SNAKE_CASE" | "camelCase" | "PascalCase";

/** A convention, or the wire name of each field that has its own. */
export type Rename<Key extends PropertyKey = string> = Casing | { readonly [Name in Key]?: string };

/** Makes it a compile error to rename a key that is not a field. */
export type OnlyFields<Renaming, Key> = Renaming extends object
  ? { readonly [Name in Exclude<keyof Renaming, Key>]: never }
  : unknown;

// The types below do for the compiler what `snakeCase` and `CASINGS` do at run time.
type IsUpper<Char extends string> = Char extends Lowercase<Char> ? false : true;
type StartsLower<Text extends string> = Text extends Capitalize<Text> ? false : true;
type Gap<Previous extends string, Rest extends string> = Previous extends "" | "_" | "-"
  ? ""
  : [IsUpper<Previous>, StartsLower<Rest>] extends [true, false]
    ? ""
    : "_";
type Snake<
  Text extends string,
  Previous extends string = "",
  Done extends string = "",
> = Text extends `${infer Char}${infer Rest}`
  ? Snake<
      Rest,
      Char,
      `${Done}${IsUpper<Char> extends true ? Gap<Previous, Rest> : ""}${Char extends "-" ? "_" : Lowercase<Char>}`
    >
  : Done;
type Kebab<Text extends string> = Text extends `${infer Word}_${infer Rest}` ? `${Word}-${Kebab<Rest>}` : Text;
type Pascal<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? `${Capitalize<Word>}${Pascal<Rest>}`
  : Capitalize<Text>;
interface Cased<Name extends string> {
  snake_case: Name;
  "kebab-case": Kebab<Name>;
  SCREAMING_SNAKE_CASE: Uppercase<Name>;
  camelCase: Uncapitalize<Pascal<Name>>;
  PascalCase: Pascal<Name>;
}

/** The wire name of a field under a `rename` option. */
export type WireName<Key, Renaming> = Renaming extends Casing
  ? Cased<Snake<Key & string>>[Renaming]
  : Key extends keyof Renaming
    ? Renaming[Key] & string
    : Key;

/** A name in snake case. A word starts at a capital, but a run of capitals is one word: `userID` is `user_id`. */
export function snakeCase(name: string): string {
  return name.replace(/-|(?<=[^\p{Lu}_-])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toLowerCase();
}

const pascalCase = (snake: string): string => snake.replace(/(?:^_*|_+)(.?)/g, (_, first) => first.toUpperCase());

/** Each convention, from a name in snake case. */
export const CASINGS: Readonly<Record<Casing, (snake: string) => string>> = {
  snake_case: (snake) => snake,
  "kebab-case": (snake) => snake.replaceAll("_", "-"),
  SCREAMING_SNAKE_CASE: (snake) => snake.toUpperCase(),
  camelCase: (snake) => pascalCase(snake).replace(/./, (first) => first.toLowerCase()),
  PascalCase: pascalCase,
};

/** The wire name of a field. */
export function wireNameOf(name: string, rename: Rename | undefined): string {
  if (typeof rename === "string") return CASINGS[rename](snakeCase(name));
  return (rename && Object.hasOwn(rename, name) ? rename[name] : undefined) ?? name;
}
