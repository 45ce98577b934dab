import { ENGINE_VERSION, InputError } from '@steelspan/contracts';
import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check';
import { addCompare } from './commands/compare';
import { addConvert } from './commands/convert';
import { addInit } from './commands/init';
import { addInventory } from './commands/inventory';
import { addRun } from './commands/run';
import { addScreen } from './commands/screen';
import { addServe } from './commands/serve';
import { addSubmit } from './commands/submit';
import { EXIT, examples, Failure } from './commands/support';
import { stdout } from './io/streams';
import { printDiagnostics, printError } from './io/terminal';

const program = new Command('steelspan')
  .description('Design, check and load-rate steel bridge splices, trusses and gusset plates to AASHTO LRFD.')
  .version(ENGINE_VERSION)
  .showHelpAfterError('Add --help for the options and examples.')
  .exitOverride()
  .configureOutput({ writeOut: (text) => stdout.write(text) })
  .addHelpText(
    'after',
    `${examples('run bridge.dat', 'run splice.json --optimize', 'init truss my-truss.json', 'run --help')}

Exit status: 0 it ran, whether the structure passes or not; 1 its own failure; 2 bad input; 3 a requirement is not met.`,
  );

for (const add of [addRun, addScreen, addCheck, addConvert, addInit, addCompare, addServe, addSubmit, addInventory])
  add(program);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = report(error);
});

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ran : EXIT.badInput;
  if (error instanceof InputError) {
    printDiagnostics(error.diagnostics);
    return EXIT.badInput;
  }
  if (error instanceof Failure) printError(error.message);
  else
    printError(
      `Steelspan failed, through no fault of the input.\n${error instanceof Error ? error.stack : String(error)}`,
    );
  return EXIT.failed;
}
