import type { Bytes } from "../../internal/units.ts";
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
  TakeKey,
  TakePosition,
  TakeRun,
  Use,
  WideLength,
} from "../format/_format_types.ts";

/** Anything that a conversion can print. */
export type PrintValue = number | bigint | Bytes;

/**
 * The arguments that `Format` takes: a tuple for a literal, or else a loosely typed array. A format
 * with names takes one object. A choice of formats takes what suits any one of them.
 */
export type PrintArguments<Format extends string> = Format extends unknown
  ? ParsePrint<Format> extends infer Values extends unknown[] ? Values
  : ParsePrint<Format> extends infer Fields extends object ? [record: Open<Fields>]
  : PrintValue[]
  : never;

/**
 * An object with `Fields`, which even as a literal may have other properties.
 * @internal
 */
type Open<Fields> = Readonly<Fields> | (Readonly<Fields> & Record<string, unknown>);

/**
 * {@link PrintArguments}, or for a format known only at run time the object that it may name.
 * @internal
 */
export type CallArguments<Format extends string> =
  | PrintArguments<Format>
  | (IsLiteral<Format> extends true ? never : [record: object]);

/** A `printf` format. For a malformed literal it is a message that says why. */
export type PrintFormat<Format extends string> = Format extends unknown
  ? Checked<Format, ParsePrint<Format>>
  : Format;

/**
 * The arguments of a format, or the reason that it is malformed.
 * @internal
 */
type ParsePrint<Format extends string> = IsLiteral<Format> extends true
  ? PrintUses<Content<Format>, []>
  : PrintValue[];

/** Reads one directive at a time. */
type PrintUses<Text extends string, Uses extends Use[]> = Text extends `${string}%${infer After}`
  ? After extends `%${infer Rest}` ? PrintUses<Rest, Uses>
  : PrintDirective<After> extends infer Result
    ? Result extends [infer More extends Use[], infer Rest extends string]
      ? PrintUses<Rest, [...Uses, ...More]>
    : Result
  : never
  : Arrange<Uses, "an argument before the last numbered one is not used">;

/** The uses of the directive that `Text` begins with, and the rest. */
type PrintDirective<Text extends string> = TakeKey<Text> extends
  [infer Key extends string, infer Flagged extends string]
  ? TakeSize<TakeRun<Flagged, "-" | "+" | " " | "#" | "0" | "'">[1]> extends
    [infer Width extends Use[], infer Sized extends string]
    ? (Sized extends `.${infer Size}` ? TakeSize<Size> : [[], Sized]) extends
      [infer Precision extends Use[], infer After extends string]
      ? PrintConversion<TakeConversion<After>, Key, [...Width, ...Precision]>
    : never
  : never
  : TakeKey<Text>;

/** The use of a `*` that stands for a width or a precision, if it is one, and the rest. */
type TakeSize<Text extends string> = Text extends `*${infer After}`
  ? [[[TakePosition<After>[0], number]], TakePosition<After>[1]]
  : [[], TakeRun<Text, Digit>[1]];

/** Adds the use of the conversion itself. */
type PrintConversion<Taken, Position, Sizes extends Use[]> = Taken extends
  [infer Length extends string, infer Conversion extends string, infer Rest]
  ? Conversion extends "n" ? "%n is not supported; use the length that is returned"
  : [ArgumentOf<Length, Conversion>] extends [never] ? NoSuchConversion<Length, Conversion>
  : [[...Sizes, [Position, ArgumentOf<Length, Conversion>]], Rest]
  : Taken;

/** What a length and a conversion take, or `never` if they do not go together. */
type ArgumentOf<Length, Conversion> = Conversion extends IntegerConversion
  ? Length extends NarrowLength | WideLength ? number | bigint : never
  : Conversion extends FloatConversion ? Length extends "" | "l" | "L" ? number : never
  : [Length, Conversion] extends ["" | "l", "s"] | ["", "S"] ? Bytes
  : [Length, Conversion] extends ["" | "l", "c"] | ["", "C"] ? number | string
  : [Length, Conversion] extends ["", "p"] ? number | bigint
  : never;
