import { describeDiagnostic, type Diagnostic } from '@steelspan/contracts';
import { stderr, stdout } from './streams';

/** Users' text must not drive the terminal: control characters other than a line end become spaces. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function print(text: string): void {
  stdout.write(`${printable(text)}\n`);
}

export function printError(text: string): void {
  stderr.write(`${printable(text)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], file?: string): void {
  for (const diagnostic of diagnostics) {
    printError(`${file === undefined ? '' : `${file}: `}${diagnostic.severity}: ${describeDiagnostic(diagnostic)}`);
  }
}

/** One line that rewrites itself on a terminal; in a log, a line for each step. */
export function showProgress(done: number, total: number, label: string): void {
  const line = `[${done}/${total}] ${printable(label)}`;
  stderr.write(stderr.terminal ? `\r\u001b[K${line.slice(0, stderr.terminal.columns - 1)}` : `${line}\n`);
}

export function clearProgress(): void {
  if (stderr.terminal) stderr.write('\r\u001b[K');
}

/** Aligns rows under their headings; a column of figures is set to the right. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const cells = [headings, ...rows].map((row) => row.map((cell) => cell.replaceAll('\n', ' ')));
  const columns = headings.map((_, index) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), 0),
    figures: rows.every((row) => /^[-+$\d.,]*$/.test(row[index] ?? '')),
  }));
  const line = (row: readonly string[]): string =>
    columns
      .map(({ width, figures }, index) =>
        figures ? (row[index] ?? '').padStart(width) : (row[index] ?? '').padEnd(width),
      )
      .join('  ')
      .trimEnd();
  return cells.map(line).join('\n');
}
