import { InputError, type Diagnostic } from '@steelspan/contracts';
import {
  DISTANCE,
  fault,
  findTable,
  LOAD,
  noHeader,
  OTHER_UNITS,
  POSITION,
  SPACING,
  UNITS,
  words,
  type Row,
} from './axle-rows';
import { letterForDigit, parseNumber } from './number';

/** Front to back: loads in kips, and the spacings between them in ft. */
export interface AxleTable {
  loads: number[];
  spacings: number[];
}

interface Column {
  index: number;
  heading: string;
  /** How many of the column's unit make a kip or a foot; absent where the heading names no unit. */
  perUnit: number | undefined;
}

/** Heavier than any real axle in kips and lighter than any in pounds, so a value shows which unit it is not in. */
const HEAVIEST_AXLE_KIPS = 200;

/** Reads a table of axles, as typed or as a spreadsheet exports it. */
export function readAxleTable(text: string): AxleTable {
  const { header, rows } = findTable(text);
  const faults: Diagnostic[] = [];
  const column = (pattern: RegExp, kind: 'load' | 'length'): Column | undefined => findColumn(header, pattern, kind);
  const load = column(LOAD, 'load');
  const position = column(SPACING, 'length') ? undefined : column(POSITION, 'length');
  const length = position ?? column(SPACING, 'length') ?? column(DISTANCE, 'length');
  if (!load || !length) throw noHeader();
  if (rows.length === 0) throw fault(header.line, 'The table has no axles under its header.');

  const loads = rows.map((row) => readLoad(row, load, faults));
  const lengths = rows.map((row) => readCell(row, length, faults));
  if (faults.length > 0) throw new InputError(faults);
  const spacings = position ? betweenPositions(lengths, rows) : alignSpacings(lengths, rows, length);
  return { loads, spacings };
}

function findColumn(header: Row, pattern: RegExp, kind: 'load' | 'length'): Column | undefined {
  const matches = header.cells.flatMap((heading, index) => (pattern.test(words(heading)) ? [{ heading, index }] : []));
  const [match, second] = matches;
  if (!match) return undefined;
  if (second) throw fault(header.line, `Both "${match.heading}" and "${second.heading}" could be meant. Keep one.`);
  const heading = words(match.heading);
  if (OTHER_UNITS.test(heading) || (kind === 'load' && /wheel|tire/.test(heading))) {
    throw fault(
      header.line,
      `"${match.heading}" is not supported. Give whole axle loads in kips or pounds, and feet or inches.`,
    );
  }
  // In "Load in kips" and "Spacing in ft", "in" is no unit.
  const stated = heading.replace(/\bin(?= \W*[a-z])/, '');
  const [unit, other] = UNITS.filter(([form, unitKind]) => unitKind === kind && form.test(stated));
  if (other) throw fault(header.line, `"${match.heading}" names two units. Keep one.`);
  return { ...match, perUnit: unit?.[2] };
}

function report(row: Row, column: Column, message: string, faults: Diagnostic[]): undefined {
  const value = row.cells[column.index];
  faults.push({ severity: 'error', line: row.line, parameter: column.heading, ...(value && { value }), message });
}

/** The cell in kips or ft; nothing where it is blank or in error. */
function readCell(row: Row, column: Column, faults: Diagnostic[]): number | undefined {
  const text = row.cells[column.index] ?? '';
  if (/^[-–—]*$/.test(text)) return undefined;
  const grouped = /^[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:[.,](\d+))?$/.exec(text);
  if (grouped?.[1] === ',' && column.perUnit === undefined) {
    return report(row, column, 'The comma may mark thousands or decimals. Name the unit in the header.', faults);
  }
  // Only pounds run into the thousands; elsewhere a comma is a decimal mark.
  const plain = grouped && column.perUnit === 1000 ? text.replaceAll(grouped[1] ?? '', '') : text;
  const value = parseNumber(plain.replace(',', '.'));
  if (value === undefined)
    return report(row, column, `This is not a number. ${letterForDigit(text) ?? 'Keep units in the header.'}`, faults);
  return value < 0 ? report(row, column, 'This cannot be negative.', faults) : value / (column.perUnit ?? 1);
}

function readLoad(row: Row, column: Column, faults: Diagnostic[]): number {
  const known = faults.length;
  const load = readCell(row, column, faults) ?? 0;
  if (faults.length > known) return load;
  if (load === 0) report(row, column, 'Each axle needs a load.', faults);
  else if (load > HEAVIEST_AXLE_KIPS)
    report(
      row,
      column,
      `The axle is over ${HEAVIEST_AXLE_KIPS} kips. If it is in pounds, put "(lb)" in the header.`,
      faults,
    );
  else if (column.perUnit === 1000 && load * 1000 <= HEAVIEST_AXLE_KIPS)
    report(row, column, 'The axle is too light for pounds. If it is in kips, put "(kips)" in the header.', faults);
  return load;
}

function betweenPositions(positions: readonly (number | undefined)[], rows: readonly Row[]): number[] {
  return positions.slice(1).map((position = 0, index) => {
    const spacing = position - (positions[index] ?? 0);
    if (spacing <= 0)
      throw fault(rows[index + 1]?.line, 'Each axle needs a position behind that of the axle before it.');
    return spacing;
  });
}

/** n axles have n − 1 spacings. The blank or zero one shows whether each is to the next axle or from the previous. */
function alignSpacings(lengths: readonly (number | undefined)[], rows: readonly Row[], column: Column): number[] {
  const heading = words(column.heading);
  const fromPrevious = /\bprev/.test(heading) || (!/\bnext/.test(heading) && !lengths[0]);
  const spare = fromPrevious ? 0 : lengths.length - 1;
  if (lengths[spare]) {
    throw fault(
      rows[spare]?.line,
      'There is one spacing too many: leave the last blank (spacing to the next axle) or the first (from the previous). If the last axle is missing, the file may be cut off.',
    );
  }
  const spacings = lengths.flatMap((length, index) => {
    if (index === spare) return [];
    if (!length) throw fault(rows[index]?.line, 'The spacing is missing.');
    return [length];
  });
  const rising = spacings.length > 1 && spacings.every((spacing, i) => spacing > (spacings[i - 1] ?? 0));
  if (fromPrevious && rising && !SPACING.test(heading)) {
    throw fault(
      rows[0]?.line,
      `"${column.heading}" may be from the previous axle or from the first. Head it "Spacing" or "Position".`,
    );
  }
  return spacings;
}
