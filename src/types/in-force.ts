// A type parameter that is inferred from `{ port?: P }` loses `undefined`, so `flag ? Must : undefined` would pass for
// `Must`. A factory therefore also infers the type of its whole options object, as `Given`.

/**
 * The options that narrow a factory's value, each with its type parameter. `Given` stands only in a branch that is
 * never taken, so it is inferred, yet a misspelt option is still an error.
 */
export type Narrowing<Settings, Given> = { readonly [Option in keyof Settings]?: Settings[Option] | undefined } & ([
  Given,
] extends [never]
  ? Given
  : unknown);

/** The settings that may be in force for an option: the one that was given and, if it may be absent, the default. */
export type InForce<Given, Option extends string, Setting, Default = "allow"> =
  Setting | (Given extends unknown ? (undefined extends Given[Option & keyof Given] ? Default : never) : never);

/** `Value` under the name `Preset` where the two are the same, so that an editor shows the name. */
export type ShownAs<Value, Preset> = [Value, Preset] extends [Preset, Value] ? Preset : Value;
