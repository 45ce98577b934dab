import type { Command } from 'commander';
import { refuseOverwrite, STANDARD_INPUT, writeOutput } from '../io/files';
import { attempt } from '../io/inputs';
import { Gateway, type GatewayFlags } from '../remote/gateway';
import { fileInput, submit } from '../remote/submit';
import { addAnalysisFlags, analysisOptions, type Flags } from './analysis-flags';
import { addGatewayFlags } from './gateway-flags';
import { applyFailBelow, failBelowOption, formatOption, formatResult, type PlainFormat } from './result-output';
import { examples, numberArgument } from './support';

interface SubmitFlags extends Flags, GatewayFlags {
  format: PlainFormat;
  output?: string;
  failBelow?: number;
  agencyId?: string;
  timeout: number;
}

export function addSubmit(program: Command): void {
  const command = program
    .command('submit')
    .summary('analyse a file on a running platform')
    .description(
      'Send a deck or a JSON model to a gateway, which stores it; wait, and print the result as `run` would.',
    )
    .argument('[file]', 'the file; "-" reads standard input', STANDARD_INPUT)
    .addOption(formatOption())
    .option('-o, --output <file>', 'Write to this file.')
    .addOption(failBelowOption())
    .option('--agency-id <id>', "File it under the bridge with the agency's own id, made if new.")
    .option('--timeout <seconds>', 'How long to wait for the result.', numberArgument, 600)
    .addHelpText('after', examples('submit bridge.dat --url http://127.0.0.1:4000 --api-key KEY --format json'))
    .action(async (file: string, flags: SubmitFlags) => {
      refuseOverwrite(flags.output, [file]);
      const gateway = new Gateway(flags);
      const options = await analysisOptions(flags);
      await attempt(file, async (bytes) => {
        const input = { file: fileInput(file, bytes), agencyId: flags.agencyId };
        const result = await submit(gateway, input, options, flags.timeout);
        writeOutput(flags.output, formatResult(result, flags.format));
        applyFailBelow(result, flags.failBelow);
      });
    });
  addAnalysisFlags(addGatewayFlags(command));
}
