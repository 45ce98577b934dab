import {
  InputError,
  MAX_IMPORT_WARNINGS,
  modelSchema,
  type Diagnostic,
  type EchoEntry,
  type Model,
} from '@steelspan/contracts';
import { plainModel } from '../rules';
import { SPLRFD } from '../splrfd';
import { locateInDeck } from '../splrfd/origins';
import { warningNotes } from '../syntax/deck';
import { readDeck } from '../syntax/read';
import { TRLRFD, trussFromDeck } from '../trlrfd';
import { origins } from '../trlrfd/origins';
import { decodeText } from './decode';
import { DECK_FORMATS, detectFormat, type DeckFormat, type InputFormat } from './formats';
import { echoJson } from './json-echo';
import { formatPath, parseJson } from './json';
import { unitSlips } from './unit-slips';
import { validateJson, valueAt } from './validate';

export interface Input {
  format: InputFormat;
  /** The file as text. */
  text: string;
  model: Model;
  /** With their lines. The model's `importWarnings` hold them too, without. */
  warnings: Diagnostic[];
  /** The values that the file gave and the defaults that it left, for a report. */
  readonly echo: EchoEntry[];
}

/** Reads a TRLRFD deck, an SPLRFD deck or a JSON model, told apart by content. Throws `InputError` with all its faults. */
export function readInput(file: Uint8Array | string): Input {
  const text = decodeText(file);
  const format = detectFormat(text);
  const { model, warnings, echo } = format === 'json' ? readJsonModel(text) : readDeckModel(text, format);
  const known = new Set(model.importWarnings.map(({ message }) => message));
  const added = warningNotes(warnings).filter(({ message }) => !known.has(message));
  return {
    format,
    text,
    model: { ...model, importWarnings: [...model.importWarnings, ...added].slice(0, MAX_IMPORT_WARNINGS) },
    warnings,
    get echo() {
      return echo();
    },
  };
}

interface Reading {
  model: Model;
  warnings: Diagnostic[];
  echo(): EchoEntry[];
}

function readDeckModel(text: string, format: DeckFormat): Reading {
  const { table, toModel } = DECK_FORMATS[format];
  const deck = readDeck(text, table);
  const model = toModel(deck);
  deck.stopOnErrors();
  return { model, warnings: deck.warnings, echo: () => deck.records.map((record) => record.echo()) };
}

function readJsonModel(text: string): Reading {
  if (/[{,]\s*"engineVersion"\s*:/.test(text)) {
    throw new InputError('This is a result that Steelspan wrote, not a model. Give the model that it came from.');
  }
  const document = parseJson(text);
  const { value } = document;
  if (valueAt(value, ['kind']) === undefined && (valueAt(value, ['vehicles']) ?? valueAt(value, ['axles']))) {
    throw new InputError(
      'This is a vehicles file, not a model. Store it under Vehicles in the console or with saveVehicles in the API, ' +
        'or give it to the command line with --vehicles.',
    );
  }
  const model = plainModel(value) ?? validateJson(modelSchema, document);
  const warnings = unitSlips(model).map(({ path, ...slip }) => ({
    ...slip,
    path: formatPath(path),
    line: document.lineOf(path),
  }));
  return { model, warnings, echo: () => echoJson(model, value) };
}

/** Gives the lines to diagnostics that the engine raised by path. */
export function locateDiagnostics(
  { format, text }: Pick<Input, 'format' | 'text'>,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  const placeOf = { json: jsonPlaces, trlrfd: trussDeckPlaces, splrfd: spliceDeckPlaces }[format](text);
  return diagnostics.map((diagnostic) => {
    const keys = diagnostic.line === undefined ? diagnostic.path?.match(/[^.[\]]+/g) : undefined;
    return keys ? { ...diagnostic, ...placeOf(keys, diagnostic) } : diagnostic;
  });
}

type PlaceOf = (keys: readonly string[], diagnostic: Diagnostic) => Partial<Diagnostic> | undefined;

function jsonPlaces(text: string): PlaceOf {
  const { lineOf } = parseJson(text);
  return (keys) => ({ line: lineOf(keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key))) });
}

function spliceDeckPlaces(text: string): PlaceOf {
  const deck = readDeck(text, SPLRFD);
  return (keys, diagnostic) => locateInDeck(deck, keys, diagnostic);
}

function trussDeckPlaces(text: string): PlaceOf {
  const deck = readDeck(text, TRLRFD);
  return origins(deck, trussFromDeck(deck));
}
