import { field } from "../../internal/number_field.ts";
import { toInt, toLong } from "../../internal/scan_integer.ts";
import { DOUBLE, scanNumber, SINGLE } from "../../internal/scan_number.ts";
import { type Bytes, isSurrogate, skipDigits, skipSpace, unitAt } from "../../internal/units.ts";
import { decode, encode, INCOMPLETE, readCodePoint, utf8Length } from "../../internal/utf8.ts";
import type { Directive, ScanPlan } from "./_plan.ts";
import { type Progress, runQuickly, standIn } from "./_quick.ts";
import type { ScanFailure, ScanResult } from "./types.ts";

/** `"more"` asks for more input, and `"limit"` reports a field that is too long. */
export type ScanStatus = "ok" | "more" | "limit" | ScanFailure;

/** How `printf` writes a null pointer, which `%p` must read back: "(nil)". */
const NIL = [0x28, 0x6e, 0x69, 0x6c, 0x29];

/**
 * One run of a plan: the one `scanf` behind strings, bytes, lines and files. It does no I/O. When
 * it asks for more, `position` stays at the start of the unfinished field; the caller may move the
 * input from there on, and runs it again.
 */
export class Scanner implements Progress {
  // Every number starts as 0: a field that was once `undefined` is slower for good.
  step = 0;
  position = 0;
  count = 0;
  final = true;
  terminator = 0;
  readonly values: unknown[];
  readonly plan: ScanPlan;
  /** Where the directive that failed began to read. */
  failedAt = 0;

  private input: Bytes;
  private end = 0;
  /** What `%n` counts from. */
  private origin = 0;
  /** The longest field allowed. */
  private limit = 0;
  // Progress in an unfinished field, so that a long one is not read again for each chunk: the units
  // passed, and the characters among them or the radix of a number's last digits.
  private passed = 0;
  private progress = 0;

  constructor(plan: ScanPlan, input: Bytes, start: number, end: number, terminator: 0 | -1) {
    this.input = input;
    this.position = this.origin = start;
    this.end = this.limit = end;
    this.values = new Array(plan.valueCount);
    this.plan = plan;
    this.terminator = terminator;
  }

  /** Points the scanner at the unread input, wherever that now lies. */
  resume(input: Uint8Array, start: number, end: number, final: boolean, limit: number): void {
    this.input = input;
    this.origin += start - this.position;
    this.position = start;
    this.end = end;
    this.final = final;
    this.limit = limit;
  }

  /** `ascii` may give the bytes of a string input that is all ASCII, which saves copying it. */
  run(ascii?: Uint8Array): ScanStatus {
    const { input, position, end, plan: { directives, gaps } } = this;
    const text = typeof input === "string" ? input : undefined;
    const bytes = typeof input !== "string" ? input : ascii ?? standIn(input, position, end);
    const shift = text === undefined || ascii !== undefined ? 0 : position;
    const quick = bytes !== undefined && end - position <= this.limit;
    for (;; this.step++) {
      if (quick && this.passed === 0) {
        runQuickly(this, directives, bytes, end - shift, text, shift);
      }
      if (this.step === directives.length) break;
      const status = this.runDirective(directives[this.step]);
      if (status !== "ok") return status;
    }
    for (let index = 0; index < gaps.length; index++) this.values[gaps[index]] = undefined;
    return "ok";
  }

  /** The general path. */
  private runDirective(directive: Directive): ScanStatus {
    const { input, end } = this;
    const { kind, width, skipsSpace } = directive;
    const start = skipsSpace ? skipSpace(input, this.position, end) : this.position;
    this.position = this.failedAt = start;
    if (start === end && !this.final && (skipsSpace || kind !== "offset")) return "more";
    if (kind === "space") return "ok";
    if (kind === "offset") return this.offset(directive);
    if (start === end || unitAt(input, start) === this.terminator) return "eof";
    if (kind === "literal") {
      return this.literal(typeof input === "string" ? directive.units : directive.bytes, end);
    }
    const stop = width > 0 && width < end - start ? start + width : end;
    if (kind === "text") return this.text(directive, stop);
    if (kind === "pointer" && unitAt(input, start) === NIL[0]) return this.nil(directive, stop);
    return this.number(directive, stop);
  }

  /** The directive at which the last run stopped short. */
  get directive(): Directive {
    return this.plan.directives[this.step];
  }

  result<Values>(status: "ok" | ScanFailure, end: number): ScanResult<Values> {
    if (status !== "ok") return this.failure(status, end);
    return { ok: true, count: this.count, values: this.values as Values, end };
  }

  private failure<Values>(reason: ScanFailure, end: number): ScanResult<Values> {
    const values = [...this.values];
    while (values.length > 0 && values[values.length - 1] === undefined) values.pop();
    // C23 7.23.6.2: the end of the input and an encoding error are both input failures.
    const count = this.count === 0 && (reason === "eof" || reason === "encoding") ? -1 : this.count;
    const expected = this.directive.source;
    return { ok: false, count, values: values as Values, end, reason, expected };
  }

  private assign(directive: Directive, value: unknown): "ok" {
    this.values[directive.slot] = value;
    this.count++;
    return "ok";
  }

  private pause(index: number, progress: number): ScanStatus {
    this.passed = index - this.position;
    this.progress = progress;
    return this.passed > this.limit ? "limit" : "more";
  }

  private offset(directive: Directive): ScanStatus {
    if (directive.slot < 0) return "ok";
    const offset = this.position - this.origin;
    if (offset > directive.max) return "range";
    this.values[directive.slot] = offset;
    return "ok";
  }

  private literal(units: readonly number[], stop: number): ScanStatus {
    const { input } = this;
    let index = this.position;
    for (let matched = 0; matched < units.length; matched++, index++) {
      if (index < stop && unitAt(input, index) === units[matched]) continue;
      if (index === this.end && !this.final) return "more";
      if (typeof input === "string" && units !== NIL) return "mismatch";
      this.position = index; // As in C, bytes that match stay read. Half a surrogate pair does not.
      return index === this.end || unitAt(input, index) === this.terminator ? "eof" : "mismatch";
    }
    this.position = index;
    return "ok";
  }

  private nil(directive: Directive, stop: number): ScanStatus {
    if (directive.width > 0 && directive.width < NIL.length) return "mismatch";
    const status = this.literal(NIL, stop);
    if (status === "ok" && directive.slot >= 0) return this.assign(directive, 0n);
    return status === "eof" ? "mismatch" : status;
  }

  private number(directive: Directive, stop: number): ScanStatus {
    const { input, position } = this;
    const canGrow = !this.final && (directive.width === 0 || stop - position < directive.width);
    if (this.passed > 0) {
      // More digits decide nothing, unless the field is so short ("+0x") that its radix is open.
      const digitsEnd = skipDigits(input, position + this.passed, stop, this.progress);
      if (canGrow && digitsEnd === stop && this.passed > 3) return this.pause(stop, this.progress);
      this.passed = 0;
    }
    const isFloat = directive.kind === "float";
    scanNumber(
      input,
      position,
      stop,
      !isFloat ? directive.base : directive.bits === 32 ? SINGLE : DOUBLE,
    );
    if (canGrow && field.stop === stop && field.radix >= 0) return this.pause(stop, field.radix);
    if (field.stop - position > this.limit) return "limit";

    this.position = field.stop;
    if (field.end !== field.stop || field.end === position) return "mismatch";
    if (directive.slot < 0) return "ok";
    if (isFloat) return this.assign(directive, field.value);
    if (directive.bits === 64) {
      const value = toLong(input, directive.signed);
      return value === undefined ? "range" : this.assign(directive, value);
    }
    const value = toInt(directive.max, directive.signed);
    return Number.isNaN(value) ? "range" : this.assign(directive, value);
  }

  /** Scans one unit at a time up to `stop`, which is right for bytes and for ASCII. */
  private text(directive: Directive, stop: number): ScanStatus {
    const { input, position, terminator } = this;
    let index = position + this.passed;
    if (typeof input === "string") {
      const set = directive.characterSet;
      for (; index < stop; index++) {
        const unit = input.charCodeAt(index);
        if (isSurrogate(unit)) return this.characters(directive, index, index - position);
        if (!set.has(unit) || unit === terminator) break;
      }
    } else if (directive.wide) {
      return this.characters(directive, index, this.passed > 0 ? this.progress : 0);
    } else {
      const set = directive.byteSet;
      while (index < stop && set.has(input[index]) && input[index] !== terminator) index++;
    }
    return this.finishText(directive, index, index - position);
  }

  /** Goes on from `index` by code point, with `count` of them already in the field. */
  private characters(directive: Directive, index: number, count: number): ScanStatus {
    const { input, end } = this;
    const isString = typeof input === "string";
    for (const width = directive.width || Infinity; index < end && count < width; count++) {
      const code = isString ? input.codePointAt(index)! : readCodePoint(input, index, end);
      if (code === INCOMPLETE && !this.final) return this.pause(index, count);
      if (code < 0 || (directive.wide && isSurrogate(code))) {
        if (index - this.position > this.limit) return "limit";
        this.position = index;
        return "encoding";
      }
      if (!directive.characterSet.has(code) || code === this.terminator) break;
      index += !isString ? utf8Length(code) : code > 0xffff ? 2 : 1;
    }
    return this.finishText(directive, index, count);
  }

  private finishText(directive: Directive, index: number, count: number): ScanStatus {
    const { input, position } = this;
    const full = count === directive.width && count > 0;
    if (index === this.end && !this.final && !full) return this.pause(index, count);
    if (index - position > this.limit) return "limit";
    this.passed = 0;
    this.position = index;
    if (count === 0 || (directive.exact && !full)) return "mismatch";
    if (directive.slot < 0) return "ok";
    if (typeof input === "string") {
      const text = input.slice(position, index);
      return this.assign(directive, directive.givesBytes ? encode(text) : text);
    }
    if (directive.givesBytes) return this.assign(directive, input.subarray(position, index));
    return this.assign(directive, decode(input, position, index));
  }
}
