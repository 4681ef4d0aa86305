// Puts a request in words that the standard gives the same meaning, where the installed libraries
// predate C23 or glibc has a bug. Our library is always asked the original.

import { doubleOf } from "../helpers.ts";
import type { Fields } from "./protocol.ts";

export interface Rephrased {
  request: Fields;
  /** The row of docs/compatibility.md that made it necessary. */
  rule?: string;
}

// deno-fmt-ignore
const OLD_LENGTHS: Record<string, string> = {
  w8: "hh", w16: "h", w32: "", w64: "l", wf8: "hh", wf16: "l", wf32: "l", wf64: "l",
};

const oldLengths = (format: string) => format.replace(/wf?\d+/g, (length) => OLD_LENGTHS[length]);

const DIRECTIVE =
  /%%|%(\d+\$)?([-+ #0']*)(\*(?:\d+\$)?|\d*)(\.(?:\*(?:\d+\$)?|\d*))?([hljzt]*)(.)/g;

function print([kind, size, source, ...args]: Fields): Rephrased {
  let rule: string | undefined;
  let next = 0;
  const take = (position: string) => position ? parseInt(position) - 1 : next++;
  const format = oldLengths(source).replace(
    DIRECTIVE,
    (all, position = "", flags, width, precision = "", length, letter) => {
      if (all === "%%") return all;
      const widthAt = width[0] === "*" ? take(width.slice(1)) : -1;
      const precisionAt = precision[1] === "*" ? take(precision.slice(2)) : -1;
      const argument = args[take(position)];
      if (argument[0] !== "d") return all;
      if (position && flags.includes("0") && args[widthAt]?.startsWith("i-")) {
        rule = "negative-star";
        flags += "-";
      }
      const given = precision === "" ? -1 : Number((args[precisionAt] ?? precision).slice(1));
      const digits = given < 0 ? 6 : given || 1;
      const shortfall = Number(`1e${digits}`) -
        Math.abs(doubleOf(BigInt(`0x${argument.slice(1)}`)));
      if (/g/i.test(letter) && flags.includes("#") && shortfall > 0 && shortfall <= 0.5) {
        rule = "alternate-g";
        letter = letter === "g" ? "e" : "E";
        if (precisionAt < 0) precision = `.${digits - 1}`;
        else args[precisionAt] = `i${digits - 1}`;
      }
      return `%${position}${flags}${width}${precision}${length}${letter}`;
    },
  );
  return { request: [kind, size, format, ...args], rule };
}

export function rephrase(request: Fields): Rephrased {
  const [kind, name, input, base] = request;
  if (kind === "print") return print(request);
  if (kind === "scan") {
    // What "%b" reads is decided in `expect.ts`; it only has to be reached.
    const old = (field: string, index: number) =>
      index >= 2 && /^%[^[]+$/.test(field) ? oldLengths(field).replace("b", "u") : field;
    return { request: request.map(old) };
  }
  const prefix = /^([\t-\r ]*[+-]?)0b(?=[01])/i;
  if (kind === "number" && name.endsWith("l") && /^[02]$/.test(base) && prefix.test(input)) {
    return {
      request: [kind, name, input.replace(prefix, (_, lead) => `${lead}00`), "2"],
      rule: "binary",
    };
  }
  return { request };
}
