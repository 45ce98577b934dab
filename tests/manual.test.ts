import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { steelspan } from './support/command';

const DOCS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const prose = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** The anchors that GitHub gives a page's headings. */
function anchors(page) {
  return [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The arguments of each `npx steelspan` command on a page, but for those that need a platform. */
function commands(page) {
  return [
    ...readFileSync(page, 'utf8').matchAll(/^npx steelspan (?!serve|submit|import|export|backup|restore)([^#\n]*)/gm),
  ].map(([, line]) => line.trim().split(/ +/));
}

describe('the manual', () => {
  it('has every page in the README', () => {
    expect(DOCS.filter((page) => !prose('README.md').includes(`(${page})`))).toEqual([]);
  });

  it.each(['README.md', ...DOCS])('has no broken link in %s', (page) => {
    const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)]
      .map(([, link]) => link)
      .filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
      });
    expect(broken).toEqual([]);
  });

  it.each(['README.md', ...DOCS].filter((page) => commands(page).length > 0))(
    'has commands that run in %s',
    async (page) => {
      const cwd = mkdtempSync(join(tmpdir(), 'steelspan-manual-'));
      onTestFinished(() => rmSync(cwd, { recursive: true }));
      cpSync('examples', join(cwd, 'examples'), { recursive: true });
      for (const args of commands(page)) {
        const { status, stderr } = await steelspan(args, { cwd });
        expect(status, `${args.join(' ')}\n${stderr}`).toBe(0);
      }
    },
  );
});
