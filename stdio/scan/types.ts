import type {
  Arrange,
  Checked,
  Content,
  Digit,
  FloatConversion,
  IntegerConversion,
  IsLiteral,
  NarrowLength,
  NoSuchConversion,
  TakeConversion,
  TakePosition,
  TakeRun,
  Use,
  WideLength,
} from "../format/_format_types.ts";

/** Anything that a conversion can give. */
export type ScanValue = number | bigint | string | Uint8Array;

/** Why a scan stopped short. */
export type ScanFailure = "mismatch" | "eof" | "range" | "encoding";

/** What the `scanf` family gives. */
export type ScanResult<Values> =
  | {
    /** The whole format matched. */
    ok: true;
    /** What C returns: the number of values, not counting `%n`. */
    count: number;
    /** The values in order, `%n` among them. */
    values: Values;
    /** The offset at which reading stopped. */
    end: number;
  }
  | {
    /** A directive failed. */
    ok: false;
    /** What C returns: the number of values, or `EOF` if the input failed before the first. */
    count: number;
    /** The values assigned before the failure. */
    values: Partial<Values>;
    /** The offset at which reading stopped. */
    end: number;
    /** Why it failed. */
    reason: ScanFailure;
    /** The directive that failed. */
    expected: string;
  };

/** The values that `Format` gives: a tuple for a literal, or else a loosely typed array. */
export type ScanValues<Format extends string> = Format extends unknown
  ? ParseScan<Format> extends infer Values extends unknown[] ? Values : ScanValue[]
  : never;

/** A `scanf` format. For a malformed literal it is a message that says why. */
export type ScanFormat<Format extends string> = Format extends unknown
  ? Checked<Format, ParseScan<Format>>
  : Format;

/**
 * The values of a format, or the reason that it is malformed.
 * @internal
 */
type ParseScan<Format extends string> = IsLiteral<Format> extends true
  ? ScanUses<Content<Format>, []>
  : ScanValue[];

/** Reads one directive at a time. */
type ScanUses<Text extends string, Uses extends Use[]> = Text extends `${string}%${infer After}`
  ? After extends `%${infer Rest}` ? ScanUses<Rest, Uses>
  : ScanDirective<After> extends infer Result
    ? Result extends [infer More extends Use[], infer Rest extends string]
      ? ScanUses<Rest, [...Uses, ...More]>
    : Result
  : never
  : Arrange<Uses, undefined>;

/** The uses of the directive that `Text` begins with, and the rest. */
type ScanDirective<Text extends string> = TakePosition<Text> extends
  [infer Position extends string, infer After extends string]
  ? ScanField<After extends `*${infer Rest}` ? Rest : After> extends infer Result
    ? Result extends [infer Value, infer Rest]
      ? [After extends `*${string}` ? [] : [[Position, Value]], Rest]
    : Result
  : never
  : never;

/** Reads a width, an `m`, a length and a conversion. */
type ScanField<Text extends string> = TakeRun<Text, Digit> extends
  [infer Width extends string, infer After extends string]
  ? TakeRun<Width, "0"> extends [`0${string}`, ""] ? "a width must not be 0"
  : TakeConversion<After extends `m${infer Rest}` ? Rest : After> extends infer Result
    ? Result extends
      [infer Length extends string, infer Conversion extends string, infer Rest extends string]
      ? [Width, Conversion] extends [`${Digit}${string}`, "n"] ? "%n takes no width"
      : [After, Exclude<Conversion, "c" | "s" | "[" | "C" | "S">] extends [`m${string}`, never]
        ? ScanConversion<Length, Conversion, Rest>
      : After extends `m${string}` ? "m goes only with %c, %s and %["
      : ScanConversion<Length, Conversion, Rest>
    : Result
  : never
  : never;

/** The type of a conversion, and what follows it and its set. */
type ScanConversion<Length extends string, Conversion extends string, Rest extends string> =
  [ValueOf<Length, Conversion>] extends [never] ? NoSuchConversion<Length, Conversion>
    : Conversion extends "["
      ? (Rest extends `^${infer Members}` ? Members : Rest) extends `${infer _First}${infer Others}`
        ? Others extends `${string}]${infer Tail}` ? [ValueOf<Length, Conversion>, Tail]
        : "a set has no closing ]"
      : "a set has no closing ]"
    : [ValueOf<Length, Conversion>, Rest];

/** What a length and a conversion give, or `never` if they do not go together. */
type ValueOf<Length, Conversion> = Conversion extends IntegerConversion
  ? Length extends NarrowLength ? number : Length extends WideLength ? bigint : never
  : Conversion extends FloatConversion ? Length extends "" | "l" | "L" ? number : never
  : Conversion extends "c" | "s" | "["
    ? Length extends "" | "l" ? string : Length extends "h" ? Uint8Array : never
  : Conversion extends "n" ? Length extends NarrowLength | WideLength ? number : never
  : [Length, Conversion] extends ["", "C" | "S"] ? string
  : [Length, Conversion] extends ["", "p"] ? bigint
  : never;
