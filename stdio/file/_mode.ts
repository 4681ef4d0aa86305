import { describe, wrongType } from "../../internal/arguments.ts";

/** What a mode such as `"r+"` asks for. The names are those of `Deno.open`. */
export interface Mode {
  read: boolean;
  write: boolean;
  append: boolean;
  create: boolean;
  truncate: boolean;
  createNew: boolean;
}

export function parseMode(mode: string): Mode {
  if (typeof mode !== "string") throw wrongType("mode", "a string", mode);
  if (!/^(?!.*(.).*\1)(r[+b]*|[wa][+bx]*)$/.test(mode)) {
    const expected = '"r", "w" or "a", then any of "+", "b" and (except with "r") "x"';
    throw new RangeError(`mode must be ${expected}, but is ${describe(mode)}`);
  }
  const update = mode.includes("+");
  return {
    read: mode[0] === "r" || update,
    write: mode[0] !== "r" || update,
    append: mode[0] === "a",
    create: mode[0] !== "r",
    truncate: mode[0] === "w",
    createNew: mode.includes("x"),
  };
}
