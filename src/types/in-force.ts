// A type parameter that is inferred from `{ port?: P }` loses `undefined`, so `flag ? Must : undefined` would pass for
// `Must`. A factory therefore also infers the type of its whole argument list, as `Given`.

/**
 * The arguments of a factory whose `Settings`, each an option with its type parameter, narrow its value. `Given` stands
 * only in a branch that is never taken, so it is inferred, yet a misspelt option is still an error. As a list it keeps
 * every member of a union of options.
 */
export type Narrowing<Options, Settings, Given> = [
  options?: (Options & { readonly [Option in keyof Settings]?: Settings[Option] | undefined }) | undefined,
] &
  ([Given] extends [never] ? Given : unknown);

/** The settings that may be in force for an option: the one that was given and, if it may be absent, the default. */
export type InForce<Given, Option extends string, Setting, Default = "allow"> =
  Setting | (Given extends readonly unknown[] ? IfAbsent<Given[0], Option, Default> : never);

type IfAbsent<Options, Option extends string, Default> =
  Options extends Readonly<Record<Option, NonNullable<unknown>>> ? never : Default;

/** `Value` under the name `Preset` where the two are the same, so that an editor shows the name. */
export type ShownAs<Value, Preset> = [Value, Preset] extends [Preset, Value] ? Preset : Value;
