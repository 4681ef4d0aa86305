import type { Bytes } from "../../internal/units.ts";
import { printFloat } from "./_float.ts";
import { printInteger } from "./_integer.ts";
import { printWord } from "./_padding.ts";
import type { Directive, PrintPlan } from "./_plan.ts";
import type { Sink } from "./_sink.ts";

/**
 * The one `printf`. The arguments must have passed `checkArguments`. From here on a width is
 * negative for a left-justified field, and a precision is −1 if there is none.
 */
export function print(sink: Sink, plan: PrintPlan, args: readonly unknown[]): void {
  const { directives } = plan;
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    const { kind, widthArgument, precisionArgument } = directive;
    let width = widthArgument < 0 ? directive.width : (args[widthArgument] as number) | 0;
    if (directive.left && width > 0) width = -width;
    const precision = precisionArgument < 0
      ? directive.precision
      : Math.max(args[precisionArgument] as number, -1) | 0;
    const value = args[directive.argument];

    sink.literal(directive);
    if (kind === "integer") {
      printInteger(sink, directive, value as number | bigint, width, precision);
    } else if (kind === "float") printFloat(sink, directive, value as number, width, precision);
    else if (kind === "text") printText(sink, directive, value as Bytes, width, precision);
    else {
      const text = sink.character(value as number | string, directive.wide);
      if (text === "\0") printWord(sink, "", text, width); // Here a NUL is data.
      else printText(sink, directive, text, width, -1);
    }
  }
  sink.literal(plan.after);
}

function printText(sink: Sink, { wide }: Directive, value: Bytes, width: number, most: number) {
  const padding = width === 0 ? 0 : Math.abs(width) - sink.measure(value, most, wide);
  if (width > 0) sink.fill(" ", padding);
  sink.text(value, most, wide);
  if (width < 0) sink.fill(" ", padding);
}
