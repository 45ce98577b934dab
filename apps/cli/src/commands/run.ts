import { join } from 'node:path';
import { InputError, optionsForKind, type AnalysisOptions } from '@steelspan/contracts';
import type { Ratings } from '@steelspan/engine-core';
import type { Command } from 'commander';
import { isFolder, listInputs, refuseOverwrite, STANDARD_INPUT, stemOf, writeOutput } from '../io/files';
import { attempt, labelOf, readModel } from '../io/inputs';
import { clearProgress, print, showProgress, table } from '../io/terminal';
import { outcomeOf } from '../summary/outcome';
import { addAnalysisFlags, analysisOptions, type Flags } from './analysis-flags';
import { applyFailBelow, failBelowOption, formatOption } from './result-output';
import {
  chosenFormat,
  detailOption,
  extensionOf,
  isReport,
  perform,
  RUN_FORMATS,
  type OutputFlags,
} from './run-output';
import { endShortRun, expectShortRun } from './short-run';
import { examples } from './support';

interface RunFlags extends Flags, OutputFlags {
  failBelow?: number;
  saveModel?: string;
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .summary('analyse decks or JSON models, with no server')
    .description('Analyse TRLRFD decks, SPLRFD decks or JSON models. Several files end with a table of outcomes.')
    .argument('[files...]', 'files or folders; "-" or none reads standard input')
    .addOption(formatOption(RUN_FORMATS))
    .option('-o, --output <path>', 'Write to this file; for several inputs, to a file each in this folder.')
    .addOption(detailOption())
    .addOption(failBelowOption())
    .option('--save-model <file>', 'Save the designed splice as a complete JSON model.')
    .addHelpText(
      'after',
      examples(
        'run bridge.dat',
        'run bridge.dat --format json --output bridge.result.json',
        'run bridge.dat --format pdf --output bridge.pdf',
        'run bridge.dat --rating-method mbe --adtt 1200',
        'run splice.json --optimize --save-model designed.json',
        'run archive --fail-below 1.0',
      ),
    )
    .action(run);
  addAnalysisFlags(command);
}

async function run(paths: string[], given: RunFlags, command: Command): Promise<void> {
  const flags = { ...given, format: chosenFormat(given, command) };
  const options = await analysisOptions(flags);
  const files = listInputs(paths.length > 0 ? paths : [STANDARD_INPUT]);
  const [only] = files;
  if (only !== undefined && files.length === 1 && !paths.some(isFolder)) await runOne(only, options, flags);
  else await runMany(files, options, flags);
}

async function runOne(file: string, options: AnalysisOptions, flags: RunFlags): Promise<void> {
  const { format, output, saveModel } = flags;
  const target = output !== undefined && isFolder(output) ? join(output, stemOf(file) + extensionOf(format)) : output;
  for (const path of [target, saveModel]) refuseOverwrite(path, [file]);
  await attempt(file, async (bytes) => {
    expectShortRun();
    const input = readModel(file, bytes);
    const done = perform({ path: file, bytes, input, options }, flags);
    if (saveModel !== undefined) writeOutput(saveModel, designedModel(done.result));
    writeOutput(target, await done.output());
    applyFailBelow(done.result, flags.failBelow);
  });
  endShortRun();
}

function designedModel(result: Ratings): string {
  const design = result.kind === 'splice' ? result.design : undefined;
  if (!design)
    throw new InputError(
      '--save-model needs a splice that is designed: add --optimize, or leave part of its layout open.',
    );
  return `${JSON.stringify(JSON.parse(design.chosen.modelJson), undefined, 2)}\n`;
}

async function runMany(files: readonly string[], options: AnalysisOptions, flags: RunFlags): Promise<void> {
  const { format, output } = flags;
  if (flags.saveModel !== undefined) throw new InputError('--save-model takes one input file.');
  if (isReport(format) && output === undefined) {
    throw new InputError('Several inputs give a report each. Name a folder for them with --output.');
  }
  const targets = output === undefined ? undefined : targetsIn(output, files, extensionOf(format));
  // Results go out one by one, so that a large folder needs no more memory than its largest file.
  const streamsJson = format === 'json' && !targets;
  const rows: string[][] = [];
  for (const [index, file] of files.entries()) {
    showProgress(index + 1, files.length, labelOf(file));
    const done = await attempt(file, async (bytes) => {
      const input = readModel(file, bytes);
      const own = optionsForKind(input.model.kind, options);
      const { result, output: content } = perform({ path: file, bytes, input, options: own }, flags);
      if (targets) writeOutput(targets[index], await content());
      applyFailBelow(result, flags.failBelow);
      return result;
    });
    if (streamsJson) {
      const entry = 'value' in done ? { file, result: done.value } : done;
      writeOutput(undefined, `${index === 0 ? '[' : ','}\n${JSON.stringify(entry)}`);
    }
    rows.push([
      labelOf(file),
      ...('value' in done ? describe(done.value) : ['', 'INPUT ERROR', 'see the messages above']),
    ]);
  }
  clearProgress();
  print(streamsJson ? '\n]' : table(['File', 'Kind', 'Outcome', 'Governs', 'Warnings'], rows));
}

function describe(result: Ratings): string[] {
  const { verdict, governs } = outcomeOf(result);
  return [result.kind, verdict, governs, String(result.warnings.length)];
}

/** A file in the folder for each input; inputs of the same name are numbered. */
function targetsIn(folder: string, files: readonly string[], extension: string): string[] {
  const taken = new Set<string>();
  return files.map((file) => {
    let name = stemOf(file);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stemOf(file)}-${copy}`;
    taken.add(name.toLowerCase());
    return join(folder, name + extension);
  });
}
