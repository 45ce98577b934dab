import type { Result } from '@steelspan/contracts';
import type { Ratings } from '@steelspan/engine-core';
import { Option } from 'commander';
import { stdout } from '../io/streams';
import { printable } from '../io/terminal';
import { outcomeOf } from '../summary/outcome';
import { summarise } from '../summary/result';
import { EXIT, numberArgument, raiseExit } from './support';

export const PLAIN_FORMATS = ['summary', 'json'] as const;
export type PlainFormat = (typeof PLAIN_FORMATS)[number];

export function formatOption(formats: readonly string[] = PLAIN_FORMATS): Option {
  return new Option('-f, --format <format>', 'What to write.').choices(formats).default('summary');
}

/** JSON is indented for a person at a terminal, and compact for a program. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, stdout.terminal ? 2 : undefined)}\n`;
}

export function formatSummary(result: Ratings): string {
  return `${printable(summarise(result))}\n`;
}

export function formatResult(result: Result, format: PlainFormat): string {
  return format === 'json' ? toJson(result) : formatSummary(result);
}

export function failBelowOption(): Option {
  return new Option(
    '--fail-below <factor>',
    "Exit with 3 if a truss's rating factor, or a splice's capacity over demand, is below this, or nothing was rated.",
  ).argParser(numberArgument);
}

export function applyFailBelow(result: Ratings, limit: number | undefined): void {
  if (limit !== undefined && (outcomeOf(result).margin ?? -Infinity) < limit) raiseExit(EXIT.below);
}
