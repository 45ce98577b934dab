import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  InputError,
  SCREENING_CONDITIONS,
  type ScreeningCondition,
  type ScreeningOptions,
  type ScreeningResult,
  type ScreeningVehicle,
  type Vehicle,
} from '@steelspan/contracts';
import { chooseVehicle } from '@steelspan/engine-core';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { isFolder, listInputs, refuseOverwrite, writeOutput } from '../io/files';
import { formatScreening, type ScreenFormat } from '../screen/output';
import { screenFiles } from '../screen/screen-files';
import { addFlags, analysisOptions, vehiclesIn, vehiclesOption, type Flags } from './analysis-flags';
import { flagSpecs } from './flags.data';
import { formatOption } from './result-output';
import { EXIT, examples, raiseExit } from './support';

interface ScreenFlags extends Flags {
  format: ScreenFormat;
  output?: string;
  require?: ScreeningCondition;
  threads?: number;
  vehicles?: string;
}

const CONDITIONS = Object.keys(SCREENING_CONDITIONS);
const MAX_THREADS = 256;

export function addScreen(program: Command): void {
  const command = program
    .command('screen')
    .summary('find which trusses a vehicle may cross')
    .description(
      'Screen a vehicle against trusses. Each passes in traffic, passes only alone on the bridge or alone at crawl ' +
        'speed, fails, or is not rated.',
    )
    .argument('<vehicle>', 'a name, or a JSON or CSV file of axles')
    .argument('<files...>', 'decks, JSON models or folders, a bridge to a file')
    .addOption(formatOption(['summary', 'json', 'csv']))
    .option('-o, --output <file>', 'Write to this file.')
    .addOption(
      new Option(
        '--require <condition>',
        'Exit with 3 unless every bridge passes under this condition or a lighter one.',
      ).choices(CONDITIONS),
    )
    .option(
      '--threads <count>',
      'By default as many as the cores and the number of files make worthwhile.',
      threadCount,
    )
    .addHelpText(
      'after',
      `${examples(
        'screen P-82 archive',
        'screen axles.csv route --format csv --output route.csv',
        'screen crane.json span-1.dat span-2.dat --rating-method mbe --require alone',
        'screen "Crane 9" archive --vehicles agency.json',
      )}

Exit status: 0 it ran, whatever the verdicts; 1 its own failure; 2 bad input, or a file that could not be read;
3 --require is not met, which a bridge that is not rated never does.`,
    )
    .action(screen);
  const heading = 'Rating options:';
  addFlags(command, flagSpecs().screening, heading);
  command.addOption(vehiclesOption().helpGroup(heading));
}

function threadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_THREADS) return count;
  throw new InvalidArgumentError(`A whole number from 1 to ${MAX_THREADS} is needed.`);
}

async function vehicleFrom(argument: string, known: readonly Vehicle[] | undefined): Promise<ScreeningVehicle> {
  const isFile = /\.(json|csv|tsv|txt)$/i.test(argument) || (existsSync(argument) && !isFolder(argument));
  if (!isFile) return chooseVehicle(argument, known);
  const vehicles = await vehiclesIn(argument);
  const [only] = vehicles;
  if (only && vehicles.length === 1) return only;
  throw new InputError(`${argument} has ${vehicles.length} vehicles. Name one, and give the file with --vehicles.`);
}

function exitFor({ verdict, restriction, reasons }: ScreeningResult, required?: ScreeningCondition): number {
  if (reasons.some(({ code }) => code === 'crashed')) return EXIT.failed;
  if (reasons.some(({ code }) => code === 'invalid-input')) return EXIT.badInput;
  const passes = verdict === 'pass' || verdict === 'restricted';
  return !required || (passes && CONDITIONS.indexOf(restriction ?? 'in-traffic') <= CONDITIONS.indexOf(required))
    ? EXIT.ran
    : EXIT.below;
}

async function screen(argument: string, paths: string[], flags: ScreenFlags): Promise<void> {
  const { vehicles, ...options } = await analysisOptions(flags);
  const vehicle = await vehicleFrom(argument, vehicles);
  // The vehicle's file may lie in a folder of bridges.
  const own = [argument, flags.vehicles ?? argument];
  const listed = listInputs(paths);
  const files = listed.filter((file) => !own.some((path) => resolve(path) === resolve(file)));
  if (files.length === 0) throw new InputError(`There is no bridge to screen in ${paths.join(', ')}.`);
  refuseOverwrite(flags.output, [...own, ...listed]);

  const bridges = await screenFiles(files, { vehicle, options: options as ScreeningOptions }, flags.threads);
  writeOutput(flags.output, formatScreening(vehicle, bridges, flags.format));
  for (const bridge of bridges) raiseExit(exitFor(bridge, flags.require));
}
