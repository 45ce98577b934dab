import { InputError, type Diagnostic, type EchoEntry, type Note, describeDiagnostic } from '@steelspan/contracts';
import type { CommandSpec, Value } from './table';

/** One field of a record. */
export interface Field {
  value: Value;
  /** As written; empty where it was left blank. */
  text: string;
  line: number;
}

/** One command, or one repetition of a command's group, with its defaults filled in. */
export class DeckRecord {
  constructor(
    readonly spec: CommandSpec,
    readonly line: number,
    /** In the order of the command's parameters. */
    private readonly fields: readonly Field[],
    /** The place of each parameter's field, by its key. */
    private readonly places: ReadonlyMap<string, number>,
    private readonly diagnostics: Diagnostic[],
  ) {}

  get keyword(): string {
    return this.spec.keyword;
  }

  /** Whether the user wrote a value, as against leaving it to the default. */
  given(key: string): boolean {
    return this.field(key).text !== '';
  }

  optionalNumber(key: string): number | undefined {
    const { value } = this.field(key);
    if (typeof value === 'string') throw new TypeError(`${this.keyword} ${key} is not a number`);
    return value;
  }

  optionalText(key: string): string | undefined {
    const { value } = this.field(key);
    if (typeof value === 'number') throw new TypeError(`${this.keyword} ${key} is not text`);
    return value;
  }

  /** For a parameter that is required or has a default. */
  number(key: string): number {
    return this.optionalNumber(key) ?? this.missing(key);
  }

  text(key: string): string {
    return this.optionalText(key) ?? this.missing(key);
  }

  /** Reports a fault that the table cannot express, at this record and, if one is named, at a parameter. */
  error(message: string, key?: string, allowed?: string): void {
    this.diagnostics.push(this.diagnostic('error', message, key, allowed));
  }

  warn(message: string, key?: string, allowed?: string): void {
    this.diagnostics.push(this.diagnostic('warning', message, key, allowed));
  }

  echo(): EchoEntry {
    const values = this.spec.parameters.flatMap((parameter) => {
      const { value, text } = this.field(parameter.key);
      const unit = ('unit' in parameter && parameter.unit) || '';
      const meaning = parameter.type === 'choice' ? parameter.help : undefined;
      const said = { name: parameter.name, value: String(value), unit, defaulted: text === '' };
      return value === undefined ? [] : [{ ...said, ...(meaning && { meaning }) }];
    });
    return { name: this.keyword, description: this.spec.name, line: this.line, values };
  }

  private field(key: string): Field {
    const field = this.fields[this.places.get(key) ?? -1];
    if (!field) throw new TypeError(`${this.keyword} has no parameter ${key}`);
    return field;
  }

  private missing(key: string): never {
    this.error('A value is needed here.', key);
    throw new InputError(inFileOrder(this.diagnostics));
  }

  private diagnostic(severity: Diagnostic['severity'], message: string, key?: string, allowed?: string): Diagnostic {
    const field = key === undefined ? undefined : this.field(key);
    const parameter = this.spec.parameters.find((candidate) => candidate.key === key)?.name;
    return {
      severity,
      message,
      line: field?.line ?? this.line,
      command: this.keyword,
      ...(parameter !== undefined && { parameter }),
      ...(field?.text && { value: field.text }),
      ...(allowed !== undefined && { allowed }),
    };
  }
}

/** A deck read against its command table. */
export class Deck {
  private readonly byKeyword = new Map<string, DeckRecord[]>();

  constructor(
    /** The records that are free of errors, in file order. */
    readonly records: readonly DeckRecord[],
    /** Keywords of which a record was left out of `records` for an error, or that are required and absent. */
    readonly broken: ReadonlySet<string>,
    readonly diagnostics: Diagnostic[],
  ) {
    for (const record of records) {
      const earlier = this.byKeyword.get(record.keyword);
      if (earlier) earlier.push(record);
      else this.byKeyword.set(record.keyword, [record]);
    }
  }

  all(keyword: string): DeckRecord[] {
    return [...(this.byKeyword.get(keyword) ?? [])];
  }

  first(keyword: string): DeckRecord | undefined {
    return this.byKeyword.get(keyword)?.[0];
  }

  /** Reports a fault of the deck as a whole. */
  error(message: string, command?: string): void {
    this.diagnostics.push({ severity: 'error', message, ...(command !== undefined && { command }) });
  }

  warn(message: string, command?: string): void {
    this.diagnostics.push({ severity: 'warning', message, ...(command !== undefined && { command }) });
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  /** Throws every diagnostic so far, if any is an error. */
  stopOnErrors(): void {
    if (this.hasErrors) throw new InputError(inFileOrder(this.diagnostics));
  }

  get warnings(): Diagnostic[] {
    return inFileOrder(this.diagnostics).filter(({ severity }) => severity === 'warning');
  }
}

/** Warnings as a model keeps them. They name no line, so that a comment added to a file leaves its model the same. */
export function warningNotes(warnings: readonly Diagnostic[]): Note[] {
  const messages = new Set(warnings.map(({ line, ...warning }) => describeDiagnostic(warning)));
  return [...messages].map((message) => ({ code: 'input-warning', message }));
}

function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => (a.line ?? Number.MAX_SAFE_INTEGER) - (b.line ?? Number.MAX_SAFE_INTEGER));
}
