import type { Diagnostic } from '@steelspan/contracts';
import { nearest } from '../input/nearest';
import type { CommandSpec, CommandTable } from './table';

/** The longest command that PennDOT's programs read (TRLRFD 5.1). */
export const PENNDOT_COMMAND_LENGTH = 512;
export const MAX_COMMAND_LENGTH = 10_000;

/** One comma-separated value, and the line that it starts on. */
export interface Token {
  text: string;
  line: number;
}

/** A command with its continuation lines joined. */
export interface Statement {
  spec: CommandSpec;
  line: number;
  tokens: Token[];
  /** False when a fault in its lines has been reported, so that its values are not to be read. */
  whole: boolean;
}

interface Line {
  /** Without blanks at either end. */
  text: string;
  number: number;
  indented: boolean;
}

/** A word processor may have turned the continuation hyphen into a dash. */
const CONTINUED = /[-\u2010-\u2015\u2212]$/;

/** The lines that are neither blank nor comments. */
export function* significantLines(text: string): Generator<Line, undefined> {
  let number = 0;
  for (let start = 0; start <= text.length;) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const raw = text.slice(start, end);
    const trimmed = raw.trim();
    number += 1;
    start = end + 1;
    if (trimmed !== '' && !trimmed.startsWith('!')) yield { text: trimmed, number, indented: raw[0] !== trimmed[0] };
  }
}

export function keywordOf(line: string): string {
  return line.slice(0, 3).toUpperCase();
}

/** Splits a deck into commands (TRLRFD 5.1), and reports the lines that are none. */
export function* readStatements(
  text: string,
  table: CommandTable,
  report: (diagnostic: Diagnostic) => void,
): Generator<Statement> {
  const specs = new Map(table.commands.map((spec) => [spec.keyword, spec]));
  const lines = significantLines(text);
  for (let line = lines.next().value; line;) {
    const spec = commandOf(line, specs);
    const parts = [line];
    let last = line;
    let next = lines.next().value;
    while (!spec?.freeText && CONTINUED.test(last.text) && next && !commandOf(next, specs)) {
      last = next;
      // So many lines are already too long a command, and keeping more would only fill memory.
      if (parts.length <= MAX_COMMAND_LENGTH) parts.push(last);
      next = lines.next().value;
    }
    if (spec) yield statement(spec, line, parts, next === undefined, report);
    else report(unknownCommand(line, table));
    line = next;
  }
}

function commandOf({ text }: Line, specs: ReadonlyMap<string, CommandSpec>): CommandSpec | undefined {
  // A value may follow its keyword with no blank, but "GEOM 1" is a misspelling, not GEO with the value "M 1".
  return /^[a-z]{4,}\s+[^\s,]/i.test(text) && keywordOf(text) !== 'TTL' ? undefined : specs.get(keywordOf(text));
}

function statement(
  spec: CommandSpec,
  first: Line,
  parts: readonly Line[],
  endsFile: boolean,
  report: (diagnostic: Diagnostic) => void,
): Statement {
  const at = { line: first.number, command: spec.keyword };
  const refuse = (message: string, line = first.number): Statement => {
    report({ severity: 'error', message, ...at, line });
    return { spec, line: first.number, tokens: [], whole: false };
  };
  const length = parts.reduce((sum, part) => sum + part.text.length, 0);
  if (length > MAX_COMMAND_LENGTH) return refuse(`The command is over ${MAX_COMMAND_LENGTH} characters long.`);
  if (spec.freeText) {
    return {
      spec,
      line: first.number,
      tokens: [{ text: first.text.slice(3).trim(), line: first.number }],
      whole: true,
    };
  }
  const last = parts.at(-1) ?? first;
  if (CONTINUED.test(last.text)) {
    return refuse(
      endsFile
        ? 'The line ends with a hyphen, but no line follows: the file seems to be cut off.'
        : 'The line ends with a hyphen, but the next line is a new command. Add the missing values or remove the hyphen.',
      last.number,
    );
  }
  if (length > PENNDOT_COMMAND_LENGTH) {
    const message = `The command is read whole, but PennDOT's programs take only ${PENNDOT_COMMAND_LENGTH} characters.`;
    report({ severity: 'warning', message, ...at });
  }
  return { spec, line: first.number, tokens: tokenize(parts), whole: true };
}

function tokenize(parts: readonly Line[]): Token[] {
  const tokens: Token[] = [];
  parts.forEach(({ text: whole, number }, index) => {
    const body = whole.slice(index === 0 ? 3 : 0, index === parts.length - 1 ? undefined : -1);
    // The value that is open at a hyphen goes on in the next line.
    const open = tokens.pop();
    body.split(',').forEach((piece, at) => {
      const text = piece.trim();
      tokens.push(
        at === 0 && open?.text ? { text: `${open.text} ${text}`.trim(), line: open.line } : { text, line: number },
      );
    });
  });
  return tokens;
}

function unknownCommand({ text, number, indented }: Line, { program, commands }: CommandTable): Diagnostic {
  const word = /^[^\s,]*/.exec(text.slice(0, 20))?.[0] ?? '';
  const keywords = commands.map(({ keyword }) => keyword);
  const at = { severity: 'error', line: number, value: word } as const;
  if (!/^[a-z]/i.test(word) || (indented && text[word.length] === ',')) {
    return {
      ...at,
      message:
        'The line has no command. If it continues the line above, end that line with a hyphen; if it is a comment, start it with "!".',
    };
  }
  const upper = word.toUpperCase();
  const lookalike = [upper.replaceAll('O', '0'), upper.replaceAll('0', 'O')].find((form) => keywords.includes(form));
  const guess = lookalike ?? nearest(upper, keywords);
  const hint = lookalike ? ' The letter O and the digit 0 are mixed up.' : '';
  return guess
    ? { ...at, message: `${program} has no such command: it may be misspelt.${hint} Did you mean ${guess}?` }
    : { ...at, message: `${program} has no such command. Start a comment with "!".`, allowed: keywords.join(', ') };
}
