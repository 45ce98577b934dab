import { basename, extname } from 'node:path';
import { InputError, REPORT_DETAILS, REPORT_FORMATS } from '@steelspan/contracts';
import type { AnalysisOptions, ReportDetail, ReportFormat } from '@steelspan/contracts';
import type { Input } from '@steelspan/decks';
import { rate, type Ratings } from '@steelspan/engine-core';
import { renderReport } from '@steelspan/reports/node';
import { Option, type Command } from 'commander';
import { STANDARD_INPUT } from '../io/files';
import { analyseInput, withLines } from '../io/inputs';
import { stdout } from '../io/streams';
import { formatSummary, PLAIN_FORMATS, toJson, type PlainFormat } from './result-output';

export type RunFormat = PlainFormat | ReportFormat;

export const RUN_FORMATS = [...PLAIN_FORMATS, ...Object.keys(REPORT_FORMATS)];

export interface OutputFlags {
  format: RunFormat;
  output?: string;
  detail?: ReportDetail;
}

export function isReport(format: string): format is ReportFormat {
  return Object.hasOwn(REPORT_FORMATS, format);
}

export function detailOption(): Option {
  const help = "How much a report holds. Standard, the default, follows a deck's output commands.";
  return new Option('--detail <level>', help).choices(Object.keys(REPORT_DETAILS));
}

/** No input has one of these, so an output never replaces an input beside it. */
export function extensionOf(format: RunFormat): string {
  if (format === 'text') return '.report.txt';
  if (isReport(format)) return `.${REPORT_FORMATS[format].extension}`;
  return format === 'json' ? '.result.json' : '.summary.txt';
}

/** The format that was asked for or, failing that, the one that an output such as "bridge.pdf" names. */
export function chosenFormat({ format, output = STANDARD_INPUT, detail }: OutputFlags, command: Command): RunFormat {
  const named = extname(output).slice(1).toLowerCase();
  const chosen = command.getOptionValueSource('format') === 'default' && isReport(named) ? named : format;
  if (detail !== undefined && !isReport(chosen)) {
    throw new InputError('--detail is for a report: add --format text, html, pdf or csv.');
  }
  if (chosen === 'pdf' && output === STANDARD_INPUT && stdout.terminal) {
    throw new InputError('A terminal cannot show a PDF. Name a file with --output.');
  }
  return chosen;
}

interface Task {
  path: string;
  bytes: Uint8Array;
  input: Input;
  options: AnalysisOptions;
}

/** Analyses an input as fully as the format needs. What is written for it is made only when asked for. */
export function perform(
  { path, bytes, input, options }: Task,
  { format, detail }: OutputFlags,
): { result: Ratings; output(): Promise<string | Uint8Array> } {
  if (format === 'summary') {
    const ratings = withLines(input, () => rate(input.model, options));
    return { result: ratings, output: async () => formatSummary(ratings) };
  }
  const result = analyseInput(input, options);
  async function output(): Promise<string | Uint8Array> {
    if (!isReport(format)) return toJson(result);
    const file = { name: path === STANDARD_INPUT ? undefined : basename(path), content: bytes };
    return renderReport({ result, input, options, file, format, detail });
  }
  return { result, output };
}
