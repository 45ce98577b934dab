// Finds the header and the rows of an axle table in a file's text.
import { InputError } from '@steelspan/contracts';
import { parse } from 'csv-parse/sync';

export interface Row {
  line: number;
  cells: string[];
}

const MAX_TABLE_LENGTH = 100_000;

export const LOAD = /load|weight|\b(wt|kips?|lbs?|pounds?)\b/;
export const SPACING = /spac|gap|\b(next|previous|prev)\b/;
export const POSITION = /position|offset|location|cumulative|from (the )?(front|first|steer)/;
export const DISTANCE = /\bdist/;
export const UNITS: readonly (readonly [RegExp, 'load' | 'length', number])[] = [
  [/\b(kips?|k|klb|kilopounds?)\b/, 'load', 1],
  [/\b(lbs?|lbf|pounds?)\b/, 'load', 1000],
  [/\b(ft|feet|foot)\b/, 'length', 1],
  [/\b(in|inch|inches)\b/, 'length', 12],
];
export const OTHER_UNITS = /\b(kn|kgs?|kilo(gram|newton)s?|t|tons?|tonnes?|m|cm|mm|met(er|re)s?)\b/;
const ANY_UNIT = [OTHER_UNITS, ...UNITS.map(([form]) => form)];

export function fault(line: number | undefined, message: string): InputError {
  return new InputError([{ severity: 'error', ...(line !== undefined && { line }), message }]);
}

export function noHeader(): InputError {
  return fault(undefined, 'No header row was found. An axle table needs one, such as "Load (kips), Spacing (ft)".');
}

export function words(heading: string): string {
  return heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
}

function hasFigures({ cells }: Row): boolean {
  return cells.some((cell) => /^[\d.]/.test(cell));
}

/** Tries each separator until a row names both a load and a spacing, in different cells. */
export function findTable(text: string): { header: Row; rows: Row[] } {
  if (text.length > MAX_TABLE_LENGTH)
    throw fault(undefined, `An axle table may hold at most ${MAX_TABLE_LENGTH} characters.`);
  for (const delimiter of ['\t', ';', ',', '|']) {
    const { rows: lines, whole } = splitRows(text, delimiter);
    const rows = withUnitsInHeadings(lines);
    const start = rows.findIndex(({ cells }, index) => {
      // A title may use the same words, but only the header has figures under it.
      const next = rows[index + 1];
      if (next && !hasFigures(next)) return false;
      const headings = cells.map(words);
      const isLength = (heading: string): boolean => [SPACING, POSITION, DISTANCE].some((form) => form.test(heading));
      return headings.some(isLength) && headings.some((heading) => LOAD.test(heading) && !isLength(heading));
    });
    const header = rows[start];
    if (!header) continue;
    if (!whole) throw fault(undefined, 'A row has a quotation mark that is stray or never closed.');
    const body = rows.slice(start + 1).filter(({ cells }) => !cells.some((cell) => /^(total|sum|gross)\b/i.test(cell)));
    const wide = body.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
    if (wide) throw fault(wide.line, 'The row has more cells than the header. Look for a comma inside a number.');
    return { header, rows: body };
  }
  throw noHeader();
}

/** A row of units, or a rule of dashes, belongs to the headings above it. */
function withUnitsInHeadings(rows: readonly Row[]): Row[] {
  const isUnit = (cell: string): boolean =>
    /^[-–—:]*$/.test(cell) || (/^\W*[a-z]+\W*$/i.test(cell) && ANY_UNIT.some((form) => form.test(cell.toLowerCase())));
  const merged: Row[] = [];
  for (const row of rows) {
    const above = merged.at(-1);
    if (above && !hasFigures(above) && row.cells.every(isUnit)) {
      above.cells = above.cells.map((heading, index) => {
        const unit = row.cells[index]?.toLowerCase() ?? '';
        return /[a-z]/.test(unit) ? `${heading} ${unit}` : heading;
      });
    } else merged.push({ ...row });
  }
  return merged;
}

function splitRows(text: string, delimiter: string): { rows: Row[]; whole: boolean } {
  const rows: Row[] = [];
  let whole = true;
  parse(text, {
    delimiter,
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_error: true,
    on_skip: () => {
      whole = false;
      return undefined;
    },
    on_record: (cells: string[], { lines }) => {
      if (cells.some(Boolean)) rows.push({ line: lines, cells });
      return null;
    },
  });
  return { rows, whole };
}
