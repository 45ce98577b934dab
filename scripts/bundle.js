// Bundles the Node apps that are named, or all of them, into dist/apps.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { NODE_BUNDLE, SELF_CONTAINED } from './esbuild-options.js';

/** Its packages in CommonJS need a `require`. */
const CLI = {
  ...SELF_CONTAINED,
  banner: { js: "import nodeModule from 'node:module'; const require = nodeModule.createRequire(import.meta.url);" },
  minifyWhitespace: true,
  minifySyntax: true,
};

const named = process.argv.slice(2);
const apps = named.length > 0 ? named : readdirSync('apps').filter((app) => existsSync(`apps/${app}/src/main.ts`));

for (const app of apps) {
  const outdir = `dist/apps/${app}`;
  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...NODE_BUNDLE,
    ...(app === 'cli' && CLI),
    // A file named *.thread.ts is the entry of a worker thread, and is emitted beside main.js.
    entryPoints: [`apps/${app}/src/main.ts`, `apps/${app}/src/**/*.thread.ts`],
    entryNames: '[name]',
    outdir,
    splitting: true,
    logOverride: { 'empty-glob': 'silent' },
  });
  if (app === 'cli') await (await import('./bundle-cli.js')).bundleCli(outdir);
}
