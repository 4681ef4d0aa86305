import { checkBytes } from "../internal/arguments.ts";
import { BACKSLASH, COLON, POINT, SLASH } from "../internal/ascii.ts";
import { contentEnd } from "../internal/c_string.ts";
import { type Bytes, lowerCase, type Piece, piece, unitAt } from "../internal/units.ts";
import { toText } from "../internal/utf8.ts";

/** The three parts of a path, which together are the whole of it. */
export interface PathParts<Part> {
  /** Up to and including the last separator. */
  dir: Part;
  /** The file name without its extension. */
  base: Part;
  /** The last extension with its dot, or nothing. */
  ext: Part;
}

/** Options of {@link splitpath}. */
export interface SplitPathOptions {
  /** Also knows backslashes, drive letters and UNC paths. */
  windows?: boolean;
}

function lengthOf(path: Bytes): number {
  checkBytes(path, "path");
  return contentEnd(path);
}

/** Steps back from `end` over slashes, or over everything else. */
function backOver(path: Bytes, end: number, slashes: boolean): number {
  while (end > 0 && (unitAt(path, end - 1) === SLASH) === slashes) end--;
  return end;
}

function currentDirectory<Path extends Bytes>(path: Path): Piece<Path> {
  return (typeof path === "string" ? "." : Uint8Array.of(POINT)) as Piece<Path>;
}

/**
 * Finds the last component of a path, as POSIX does.
 *
 * @param path The path, as bytes or a string.
 * @returns That component, or `"."` for an empty path.
 *
 * @example
 * ```ts
 * import { basename } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["/usr/lib/", "/", ""].map(basename), ["lib", "/", "."]);
 * ```
 */
export function basename<Path extends Bytes>(path: Path): Piece<Path> {
  const length = lengthOf(path);
  if (length === 0) return currentDirectory(path);
  const end = backOver(path, length, true);
  return end === 0 ? piece(path, 0, 1) : piece(path, backOver(path, end, false), end);
}

/**
 * Finds the directory that holds the last component of a path, as POSIX does.
 *
 * @param path The path, as bytes or a string.
 * @returns That directory, or `"."` if the path names none.
 *
 * @example
 * ```ts
 * import { dirname } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["/usr/lib/", "/usr", "usr"].map(dirname), ["/usr", "/", "."]);
 * ```
 */
export function dirname<Path extends Bytes>(path: Path): Piece<Path> {
  const length = lengthOf(path);
  const nameEnd = backOver(path, length, true);
  const nameStart = nameEnd === 0 ? length : backOver(path, nameEnd, false);
  if (nameStart === 0) return currentDirectory(path);
  // POSIX lets a root of exactly two slashes be special, and glibc keeps it.
  return piece(path, 0, backOver(path, nameStart, true) || (nameStart === 2 ? 2 : 1));
}

function isSeparator(unit: number, windows: boolean): boolean {
  return unit === SLASH || (windows && unit === BACKSLASH);
}

/** The length of a leading `C:`, `\\server\share` or `\\?\UNC\server\share`. */
function windowsRoot(path: Bytes, length: number): number {
  if (length < 2) return 0;
  const first = lowerCase(unitAt(path, 0)), second = unitAt(path, 1);
  if (second === COLON) return first >= 0x61 && first <= 0x7a ? 2 : 0;
  if (!isSeparator(first, true) || !isSeparator(second, true)) return 0;
  let names = /^..\?[\\/]unc[\\/]/i.test(toText(piece(path, 0, Math.min(length, 8)))) ? 4 : 2;
  let index = 2;
  while (index < length && !(isSeparator(unitAt(path, index), true) && --names === 0)) index++;
  return index;
}

/**
 * Cuts `path` into directory, base name and extension. Dots that begin a name start no extension.
 *
 * @param path The path, as bytes or a string.
 * @param options Whether the path may be one of Windows.
 * @returns The three parts, which together are the whole path.
 *
 * @example
 * ```ts
 * import { splitpath } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitpath("/a.b/c.tar.gz"), { dir: "/a.b/", base: "c.tar", ext: ".gz" });
 * assertEquals(splitpath("C:.profile", { windows: true }).base, ".profile");
 * ```
 */
export function splitpath<Path extends Bytes>(
  path: Path,
  options: SplitPathOptions = {},
): PathParts<Piece<Path>> {
  const { windows = false } = options, length = lengthOf(path);
  const root = windows ? windowsRoot(path, length) : 0;
  let name = length;
  while (name > root && !isSeparator(unitAt(path, name - 1), windows)) name--;
  let index = name, dot = length;
  while (index < length && unitAt(path, index) === POINT) index++;
  for (; index < length; index++) if (unitAt(path, index) === POINT) dot = index;
  return { dir: piece(path, 0, name), base: piece(path, name, dot), ext: piece(path, dot, length) };
}
