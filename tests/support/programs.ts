import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { fetchPackage } from '../../apps/cli/src/serve/npm-package';
import { findProgram } from '../../apps/cli/src/serve/programs';

export { findProgram };

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** A real headless browser: CHROMIUM_PATH, the machine's own, or else one from the npm registry. */
export async function launchBrowser() {
  const executablePath =
    process.env.CHROMIUM_PATH ?? BROWSERS.map(findProgram).find(Boolean) ?? USUAL_PLACES.find(existsSync);
  try {
    return await chromium.launch({ args: OFFLINE, ...(executablePath ? { executablePath } : await registryBrowser()) });
  } catch (cause) {
    const fault = executablePath
      ? `${executablePath} did not start`
      : 'none was found, nor could one be fetched and run';
    throw new Error(
      `These tests need a browser, and ${fault}. Install Chromium, Chrome or Edge, or set CHROMIUM_PATH.`,
      { cause },
    );
  }
}

/** It is large and seldom needed, so it is fetched on first use and is no dependency. */
export async function registryBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error('Install Chrome, or set CHROMIUM_PATH.');
  const root = await fetchPackage({ name: '@sparticuz/chromium', version: '143.0.4' });
  const { inflate } = await import(pathToFileURL(join(root, 'build', 'esm', 'lambdafs.js')).href);
  const unpack = (name: string): Promise<string> => inflate(join(root, 'bin', name));
  // Beside the browser come the fonts and system libraries that a bare machine lacks.
  const [executablePath, fonts, libraries] = await Promise.all(
    ['chromium.br', 'fonts.tar.br', 'al2023.tar.br', 'swiftshader.tar.br'].map(unpack),
  );
  return { executablePath, env: { ...process.env, FONTCONFIG_PATH: fonts, LD_LIBRARY_PATH: join(libraries!, 'lib') } };
}
