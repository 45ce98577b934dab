import { Option, type Command } from 'commander';
import { listInputs, writeOutput } from '../io/files';
import { print, table } from '../io/terminal';
import { Gateway, type GatewayFlags } from '../remote/gateway';
import { importFiles } from '../remote/import-files';
import { addAnalysisFlags, analysisOptions, type Flags } from './analysis-flags';
import { addGatewayFlags } from './gateway-flags';
import { examples } from './support';

const EXPORTS = {
  csv: 'downloads/ratings.csv',
  snbi: 'downloads/snbi.csv',
  'snbi-legal-loads': 'downloads/snbi-legal-loads.csv',
};

export function addInventory(program: Command): void {
  const importing = program
    .command('import')
    .summary("add files to a platform's inventory, and rate them")
    .description(
      'Send files or folders to a gateway as batches, wait, and list the outcome of each. A bad file stops no other.',
    )
    .argument('<files...>', 'files or folders')
    .option('--id-from-name', "Take each file's name, less its extension, as the agency's id of its bridge.")
    .addHelpText('after', examples('import archive --url http://127.0.0.1:4000 --api-key KEY'))
    .action(async (paths: string[], flags: Flags & GatewayFlags & { idFromName?: boolean }) => {
      const rows = await importFiles(
        new Gateway(flags),
        listInputs(paths),
        await analysisOptions(flags),
        flags.idFromName ?? false,
      );
      print(table(['File', 'Outcome', 'Governs'], rows));
    });
  addAnalysisFlags(addGatewayFlags(importing));

  const exporting = program
    .command('export')
    .summary("save a platform's current ratings")
    .description(
      'Save the current ratings as CSV: one row for each rating, or the load-rating items of the national bridge inventory.',
    )
    .addOption(new Option('-f, --format <format>', 'What to write.').choices(Object.keys(EXPORTS)).default('csv'))
    .option('-o, --output <file>', 'Write to this file.')
    .addHelpText('after', examples('export --output ratings.csv', 'export --format snbi --output snbi.csv'))
    .action(async (flags: GatewayFlags & { format: keyof typeof EXPORTS; output?: string }) => {
      writeOutput(flags.output, await new Gateway(flags).download(EXPORTS[flags.format]));
    });
  addGatewayFlags(exporting);
}
