// Says why a row of a delimited table cannot be read.

import { quote } from "../text/_excerpt.ts";
import { describeConversion } from "../text/_explain.ts";
import type { LineReader } from "../text/_line_reader.ts";
import type { Problem } from "../text/_problem.ts";
import type { CellFault } from "./_cell_reader.ts";
import { type Cell, Cutter, filledCount } from "./_cutter.ts";
import { DELIMITERS } from "./_delimiters.ts";
import { adviseOptional, explainCell, nameColumn, problemAt } from "./_explain_cell.ts";
import { cellsFit } from "./_fit.ts";
import type { Layout, Shape } from "./_layout.ts";
import type { TableSettings } from "./_settings.ts";

/** What stopped the reading of a row, at the cell `index`. */
export interface RowFault {
  kind: CellFault | "quote" | "short" | "long" | "slid";
  index: number;
}

const QUOTE_ADVICE = "a quote inside quotes must be doubled, or else set quote: false";

/** The problem of a row whose quote at `offset` is never closed. */
export function explainOpenQuote(lines: LineReader, offset: number): Problem {
  const message = `the quote that opens here never closes; ${QUOTE_ADVICE}`;
  return problemAt(lines, offset, { message, reason: "eof", expected: '"' });
}

export function explainRow(
  fault: RowFault,
  lines: LineReader,
  layout: Layout,
  shape: Shape,
  settings: TableSettings,
): Problem {
  const { cutter, columns, header } = layout, { block, start, end } = lines;
  const cells = cutter.cells(block, start, end);
  const label = (index: number) =>
    nameColumn(index, header?.cells[index]?.text ?? columns[index]?.directive.name);
  if (cutter.flawFrom(block.bytes, start, end) === "stray") {
    const index = cells.findIndex((cell) => cell.start === cutter.start);
    const spans = /[\r\n]/.test(cells[index].text)
      ? ` of a row that begins on line ${lines.number}`
      : "";
    const message = `${label(index)}: text follows the closing quote${spans}; ${QUOTE_ADVICE}`;
    return problemAt(lines, cutter.end + 1, {
      message,
      reason: "trailing",
      expected: cutter.delimiter,
    });
  }

  // A matrix row of the wrong width is called that, whatever its cells hold.
  const width = filledCount(cells);
  if (shape.isMatrix && cells.length < columns.length) {
    fault = { kind: "short", index: cells.length };
  }
  if (shape.isMatrix && width > columns.length && !settings.ignoresExtra) {
    fault = { kind: "long", index: columns.length };
  }
  const { kind } = fault;
  const index = kind === "long"
    ? cells.findIndex(({ text }, at) => at >= columns.length && text !== "")
    : fault.index;
  const owner = shape.isMatrix
    ? "the first row"
    : header === undefined
    ? "the format"
    : "the header";
  const counts = (count: number) =>
    `the row has ${count} cell${count === 1 ? "" : "s"}, but ${owner} has ${columns.length}`;
  const column = columns[index], expected = column?.directive.source ?? "end of line";

  let details: Omit<Problem, "text" | "index">;
  if (kind === "long") {
    const comma = cutter.delimiter === "," && /\d,\d/.test(lines.text())
      ? "a number with a comma in it needs quotes, and "
      : "";
    details = {
      message: `${counts(width)}; ${comma}extra: "ignore" allows more`,
      reason: "trailing",
      expected,
    };
  } else if (kind === "short") {
    const wanted = shape.isMatrix
      ? ""
      : `, and ${describeConversion(column.directive)} is lacking; ${adviseOptional(column)}`;
    details = { message: counts(cells.length) + wanted, reason: "eof", expected };
  } else if (kind === "slid" || kind === "quote") {
    const advice =
      "as blanks divide them, which is lacking cannot be told; use scanFixed, or header: false with skip";
    details = { message: `${counts(cells.length)}; ${advice}`, reason: "eof", expected };
  } else {
    const advice = shape.isMatrix
      ? 'to read that as NaN, set the "missing" option'
      : adviseOptional(column);
    details = explainCell(kind, column, cells[index].text, settings, advice);
  }
  const message = `${label(index)}: ${details.message}${
    rowHint(lines, layout, cells, shape, settings)
  }`;
  return problemAt(lines, cells[index]?.start ?? end, { ...details, message });
}

function rowHint(
  lines: LineReader,
  { cutter, columns, header }: Layout,
  cells: Cell[],
  shape: Shape,
  settings: TableSettings,
): string {
  if (lines.end - lines.start > 4096 || cellsFit(cells, columns, settings)) return "";
  for (const delimiter of [...DELIMITERS, " "]) {
    const others = new Cutter(delimiter, settings).cells(lines.block, lines.start, lines.end);
    const wanted = shape.isMatrix && lines.number === 1 ? shape.columnsFor(others) : columns;
    if (delimiter === cutter.delimiter || !cellsFit(others, wanted, settings)) continue;
    if (delimiter !== " ") {
      if (others.length > 1 || cutter.blanks) {
        return `; its cells would fit with delimiter: ${quote(delimiter)}`;
      }
    } else if (others.length > 1) {
      const comma = cutter.delimiter === "," && /\d,\d/.test(lines.text())
        ? ', with "decimal" or "thousands" for its commas'
        : "";
      return `; if the columns are aligned with blanks, set delimiter: " "${comma}`;
    }
  }
  if (/^(#|\/\/)\s/.test(lines.text())) {
    return '; if this line is a comment, set the "comment" option';
  }
  const isFirst = header === undefined && settings.header !== true &&
    lines.number === settings.skip + 1;
  const isWords = /^\P{N}*\p{L}{3}\P{N}*$/u.test(lines.text().slice(0, 200));
  return isFirst && isWords
    ? '; if this line is a header or a title, set header: true or "skip"'
    : "";
}
