import { SEEK_CUR, SEEK_END } from "../constants.ts";
import { refusal } from "./_causes.ts";

/** Where a seek from `position` lands. `size` is asked only for `SEEK_END`. */
export function seekTarget(
  offset: number,
  whence: number,
  position: number,
  size: () => number,
): number {
  const target = offset + (whence === SEEK_END ? size() : whence === SEEK_CUR ? position : 0);
  if (target < 0) throw refusal("EINVAL", "the position would be negative");
  return target;
}
