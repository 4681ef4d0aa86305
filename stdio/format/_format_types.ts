// The syntax that scanf and printf formats share, in types. `_format_reader.ts` is its twin at run
// time. A parser gives a list of uses, or the reason for a compile error as a string.

/** One use of an argument: the `n` of its `n$`, or its `(name)`, or `""`; and its type. */
export type Use = [position: string, type: unknown];

/** A decimal digit. */
export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The lengths of integers that are read as a `number`. */
export type NarrowLength = "" | "hh" | "h" | "w8" | "w16" | "w32" | "wf8";

/** The lengths of integers that are read as a `bigint`. */
export type WideLength = "l" | "ll" | "j" | "z" | "t" | "w64" | "wf16" | "wf32" | "wf64";

/** The conversions of integers. */
export type IntegerConversion = "d" | "i" | "u" | "o" | "x" | "X" | "b" | "B";

/** The conversions of floats. */
export type FloatConversion = "a" | "A" | "e" | "E" | "f" | "F" | "g" | "G";

/** Whether every character of `Format` is known at compile time. */
export type IsLiteral<Format extends string> = Record<never, never> extends Record<Format, 1>
  ? false
  : true;

/** `Format` up to its first NUL. */
export type Content<Format extends string> = Format extends `${infer Head}\0${string}` ? Head
  : Format;

/** The leading run of `Character`, and the rest. */
export type TakeRun<Text extends string, Character extends string, Run extends string = ""> =
  Text extends `${infer First}${infer Rest}`
    ? First extends Character ? TakeRun<Rest, Character, `${Run}${First}`> : [Run, Text]
    : [Run, Text];

/** The `n` of a leading `n$` (or `""`), and the rest. */
export type TakePosition<Text extends string> = TakeRun<Text, Digit> extends
  [infer Position extends string, `$${infer Rest}`]
  ? Position extends "" | `0${string}` ? ["", Text] : [Position, Rest]
  : ["", Text];

/** A leading `(name)`, or else as {@link TakePosition}. */
export type TakeKey<Text extends string> = Text extends `(${infer Name})${infer Rest}`
  ? [`(${Name})`, Rest]
  : Text extends `(${string}` ? "a name has no closing )"
  : TakePosition<Text>;

/** A length modifier, a conversion, and the rest. */
export type TakeConversion<Text extends string> =
  TakeRun<Text, "h" | "l" | "j" | "z" | "t" | "L"> extends
    [infer Length extends string, `${infer Conversion}${infer Rest}`]
    ? [Length, Conversion] extends ["", "w"]
      ? Rest extends `f${infer Bits}` ? TakeBits<"wf", Bits> : TakeBits<"w", Rest>
    : [Conversion, Rest] extends ["q", `${IntegerConversion | "n"}${string}`]
      ? "q is BSD's length; write ll"
    : [Length, Conversion, Rest]
    : Unfinished;

/** {@link TakeConversion} after a `w` or `wf`. */
export type TakeBits<Prefix extends string, Text extends string> = TakeRun<Text, Digit> extends
  [infer Bits extends string, `${infer Conversion}${infer Rest}`]
  ? [`${Prefix}${Bits}`, Conversion, Rest]
  : Unfinished;

/** The reason for a format that ends inside a directive. */
export type Unfinished = "the last directive is unfinished; write %% for a percent sign";

/** The reason for a conversion that does not exist, or not with that length. */
export type NoSuchConversion<Length extends string, Conversion extends string> =
  `%${Length}${Conversion} is not a conversion`;

/**
 * The types of `Uses` in the order of their arguments, or by name as an object. `Gap` stands for an
 * unused argument.
 */
export type Arrange<Uses extends Use[], Gap> = Uses[number][0] extends ""
  ? { [Index in keyof Uses]: Uses[Index][1] }
  : Uses[number][0] extends `(${string})` ? ByName<Uses[number]>
  : Extract<Uses[number][0], `(${string})`> extends infer Named extends string
    ? [Named] extends [never] ? ArrangeNumbered<Uses, Gap> : "named and unnamed arguments are mixed"
  : never;

/** {@link Arrange} for named uses. The second mapping makes editors show a plain object. */
export type ByName<All extends Use> = {
  [Key in All[0] as Key extends `(${infer Name})` ? Name : never]: Common<
    Extract<All, [Key, unknown]>
  >;
} extends infer Shape ? { [Name in keyof Shape]: Shape[Name] } : never;

/** {@link Arrange} where some uses are numbered. */
export type ArrangeNumbered<Uses extends Use[], Gap> = "" extends Uses[number][0]
  ? "numbered (n$) and unnumbered arguments are mixed"
  : ByPosition<Uses[number], Gap, []>;

/** {@link Arrange} for numbered uses. A `Gap` that is a string is an error. */
export type ByPosition<Left extends Use, Gap, Done extends unknown[]> = [Left] extends [never]
  ? Done
  : [`${[...Done, 0]["length"] & number}`, unknown] extends infer Next
    ? [Extract<Left, Next>] extends [never]
      ? Gap extends string ? Gap : ByPosition<Left, Gap, [...Done, Gap]>
    : [Common<Extract<Left, Next>>] extends [never] ? "one argument is used as two types"
    : ByPosition<Exclude<Left, Next>, Gap, [...Done, Common<Extract<Left, Next>>]>
  : never;

/** The type that suits every use in the union `Uses`. */
export type Common<Uses extends Use> = (Uses extends Use ? (value: Uses[1]) => void : never) extends
  (value: infer All) => void ? Extract<Uses[1], All>
  : never;

/**
 * `Format` if it was `Parsed` well, or else a message that no format is assignable to.
 * @internal
 */
export type Checked<Format extends string, Parsed> = Parsed extends string
  ? `Invalid format: ${Parsed}`
  : Format;
