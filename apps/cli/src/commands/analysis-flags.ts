import { analysisOptionsSchema, InputError, type AnalysisOptions, type Vehicle } from '@steelspan/contracts';
import { readVehicles, validateValue } from '@steelspan/decks';
import { Option, type Command } from 'commander';
import { readBytes, stemOf } from '../io/files';
import { flagSpecs, type FlagSpec } from './flags.data';
import { numberArgument } from './support';

export type Flags = Readonly<Record<string, unknown>>;

/** Gives a command one flag for each analysis option, made from the option's schema. */
export function addAnalysisFlags(command: Command): Command {
  for (const kind of ['truss', 'splice'] as const) addFlags(command, flagSpecs()[kind], `Options for a ${kind}:`);
  return command;
}

export function addFlags(command: Command, specs: readonly FlagSpec[], heading: string): void {
  for (const option of specs.flatMap(optionsFor)) command.addOption(option.helpGroup(heading));
}

export function vehiclesOption(): Option {
  return new Option('--vehicles <file>', 'A vehicles file, which supplies or overrides vehicles.').env(
    'STEELSPAN_VEHICLES',
  );
}

function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function optionsFor({ key, help, takes }: FlagSpec): Option[] {
  if (key === 'vehicles') return [vehiclesOption()];
  const flag = flagOf(key);
  if (takes === 'nothing') return [new Option(flag, help), new Option(`--no-${flag.slice(2)}`).hideHelp()];
  if (takes === 'number') return [new Option(`${flag} <number>`, help).argParser(numberArgument)];
  if (takes !== 'list') return [new Option(`${flag} <name>`, help).choices(takes.choices)];
  const append = (text: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...text.split(',').map((name) => name.trim()),
  ];
  return [new Option(`${flag} <a,b>`, help).argParser(append)];
}

export async function analysisOptions(flags: Flags): Promise<AnalysisOptions> {
  const { truss, splice } = flagSpecs();
  const { vehicles, ...given } = Object.fromEntries(
    Object.entries(flags).filter(([name]) => [...truss, ...splice].some(({ key }) => key === name)),
  );
  const validated = (): AnalysisOptions => validateValue(analysisOptionsSchema, given);
  // With nothing to check, the schema need not be built.
  const options =
    Object.keys(given).length === 0 ? {} : naming(validated, (path) => flagOf(path?.match(/\w+/)?.[0] ?? ''));
  return typeof vehicles === 'string' && vehicles !== ''
    ? { ...options, vehicles: await vehiclesIn(vehicles) }
    : options;
}

export async function vehiclesIn(file: string): Promise<Vehicle[]> {
  const bytes = await readBytes(file);
  return naming(
    () => readVehicles(bytes, stemOf(file).slice(0, 60)),
    (path) => [path, `in ${file}`].filter(Boolean).join(' '),
  );
}

/** Restates the place of each error in the words of the command line. */
function naming<T>(work: () => T, place: (path: string | undefined) => string): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.diagnostics.map((diagnostic) => ({ ...diagnostic, path: place(diagnostic.path) })));
  }
}
