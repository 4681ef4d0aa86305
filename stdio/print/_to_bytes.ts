import { isUint8Array } from "../../internal/arguments.ts";
import { unpooled } from "../../internal/pool.ts";
import { ByteSink } from "./_byte_sink.ts";
import { checkArguments } from "./_check.ts";
import { print } from "./_engine.ts";
import { type PrintPlan, printPlans } from "./_plan.ts";
import { printQuickly, suitsQuick } from "./_quick.ts";

/**
 * Prints into `dest` from `start` up to `end`, and gives where the whole output would end. An
 * argument that shares memory with `dest` is printed as it was before the call.
 */
export function printInto(
  dest: Uint8Array,
  start: number,
  end: number,
  format: string,
  args: readonly unknown[],
): number {
  const plan = printPlans.get(format);
  const quickEnd = suitsQuick(plan, args) ? printQuickly(plan, args, dest, start, end) : -1;
  return quickEnd >= 0 ? quickEnd : printGenerally(dest, start, end, plan, args);
}

function printGenerally(
  dest: Uint8Array,
  start: number,
  end: number,
  plan: PrintPlan,
  args: readonly unknown[],
): number {
  checkArguments(plan, args, true);
  const overlapsDest = (value: unknown) => overlaps(value, dest);
  if (args.some(overlapsDest)) {
    args = args.map((value) => overlapsDest(value) ? new Uint8Array(value) : value);
  }
  const sink = new ByteSink(dest, start, end);
  print(sink, plan, args);
  return sink.position;
}

function overlaps(value: unknown, dest: Uint8Array): value is Uint8Array {
  return typeof value === "object" && isUint8Array(value) && value.buffer === dest.buffer &&
    value.byteOffset < dest.byteOffset + dest.length &&
    dest.byteOffset < value.byteOffset + value.length;
}

let scratch: Uint8Array | undefined;

/** Prints into a new array. Only a long result takes a second pass. */
export function printToBytes(
  format: string,
  args: readonly unknown[],
  allocate = unpooled,
): Uint8Array<ArrayBuffer> {
  scratch ??= new Uint8Array(4096);
  const bytes = allocate(printInto(scratch, 0, scratch.length, format, args));
  if (bytes.length <= scratch.length) bytes.set(scratch.subarray(0, bytes.length));
  else printInto(bytes, 0, bytes.length, format, args);
  return bytes;
}
