import { readFileSync } from 'node:fs';

/** @type {import('esbuild').BuildOptions} */
export const NODE_BUNDLE = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
};

/**
 * `import { z }` keeps all of zod, with its messages in some fifty languages. `import * as z` means the same, and lets
 * esbuild drop what is not used.
 * @type {import('esbuild').Plugin}
 */
const shakeZod = {
  name: 'shake-zod',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("import { z } from 'zod'", "import * as z from 'zod'"),
      loader: 'ts',
    })),
};

/**
 * Finding and reading hundreds of small modules would be most of a command's time, so the command line holds its packages.
 * @satisfies {import('esbuild').BuildOptions}
 */
export const SELF_CONTAINED = {
  ...NODE_BUNDLE,
  packages: 'bundle',
  external: ['@prisma/*', 'pg', 'pdfkit', 'ws'],
  mainFields: ['module', 'main'],
  plugins: [shakeZod],
};
