import { checkModel } from '@steelspan/engine-core';
import type { Command } from 'commander';
import { listInputs, STANDARD_INPUT } from '../io/files';
import { attempt, labelOf, readModel, withLines } from '../io/inputs';
import { stdout } from '../io/streams';
import { print } from '../io/terminal';
import { analysisOptions, vehiclesOption, type Flags } from './analysis-flags';
import { formatOption, toJson, type PlainFormat } from './result-output';
import { examples } from './support';

const FORMAT_NAMES = { trlrfd: 'TRLRFD deck', splrfd: 'SPLRFD deck', json: 'JSON model' };

export function addCheck(program: Command): void {
  program
    .command('check')
    .summary('validate files without analysing them')
    .description(
      "Report every error and warning in the files: their syntax and limits, a truss's stability, a splice's geometry.",
    )
    .argument('[files...]', 'files or folders; "-" or none reads standard input')
    .addOption(formatOption())
    .addOption(vehiclesOption())
    .addHelpText('after', examples('check bridge.dat', 'check archive --format json'))
    .action(check);
}

async function check(paths: string[], flags: Flags & { format: PlainFormat }): Promise<void> {
  const { format } = flags;
  const options = await analysisOptions(flags);
  const entries = [];
  for (const file of listInputs(paths.length > 0 ? paths : [STANDARD_INPUT])) {
    const done = await attempt(file, (bytes) => {
      const input = readModel(file, bytes);
      withLines(input, () => checkModel(input.model, options));
      return input;
    });
    const valid = 'value' in done;
    const diagnostics = valid ? done.value.warnings : done.diagnostics;
    entries.push({ file, valid, diagnostics });
    if (format === 'json') continue;
    const warnings =
      diagnostics.length > 0 ? `, with ${diagnostics.length} warning${diagnostics.length > 1 ? 's' : ''}` : '';
    print(`${labelOf(file)}: ${valid ? `a valid ${FORMAT_NAMES[done.value.format]}${warnings}` : 'not valid'}`);
  }
  if (format === 'json') stdout.write(toJson(entries));
}
