/** Runs the README and the docs as a reader would: each page from its top, in a fresh folder with the examples. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openStudy } from '@guardband/cli';
import { createPlan } from '@guardband/core';
import { describe, expect, test } from 'vitest';
import { folderWithExamples, guardbandHere, ROOT } from './support/cli.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const FENCE = /^( *)(`{3,})(\w*)(.*)\n([^]*?)^\1\2$/gm;
const QUOTED = /"[^"]*"|'[^']*'/g;

const textOf = (file: string) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');

function blocksOf(page: string) {
  return [...page.matchAll(FENCE)].map(([, indent, , language, rest, body]) => ({
    language,
    title: /title="(.+?)"/.exec(rest!)?.[1],
    text: body!.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

/** The words of a line as a shell would pass them on, up to any comment. */
function wordsOf(line: string): string[] {
  const all: string[] = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const comment = all.findIndex((word) => word.startsWith('#'));
  return all.slice(0, comment < 0 ? undefined : comment).map((word) => {
    expect(word.replace(QUOTED, ''), `A shell would not pass this on as it is: ${line}`).not.toMatch(
      /[|&;<>()$`*"'\\]/,
    );
    return word.replace(QUOTED, (quoted) => quoted.slice(1, -1));
  });
}

async function runLine(line: string, cwd: string): Promise<void> {
  const { code, stderr } = await guardbandHere(wordsOf(line).slice(1), { cwd });
  expect(code, `${line}\n${stderr}`).toBe(0);
}

/** Does what a page's blocks say, in order, and fails at the first that does not work. */
async function runPage(page: string): Promise<void> {
  const cwd = folderWithExamples();
  const plugins = [...page.matchAll(/--plugin[ =]([\w./-]+)/g)].map(([, folder]) => join(cwd, folder!));
  for (const [index, { language, title, text }] of blocksOf(page).entries()) {
    const isWorkspace = language === 'yaml' && /^(#.*\n)*format: 1\b/.test(text);
    const file = join(cwd, title ?? `block-${index}.yaml`);
    if (title || isWorkspace) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    if (isWorkspace) {
      const pluginFolders = plugins.filter((folder) => existsSync(join(folder, 'package.json')));
      await createPlan(await openStudy(file, { pluginFolders }));
    }
    const lines = language === 'sh' && !title ? text.replaceAll('\\\n', '').split('\n') : [];
    for (const line of lines) if (/^\s*guardband\b/.test(line)) await runLine(line, cwd);
  }
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
  const slugs = [...page.replace(FENCE, '').matchAll(/^#+ +(.+)/gm)].map(([, heading]) =>
    heading!
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, i) => {
    const before = slugs.slice(0, i).filter((other) => other === slug).length;
    return before > 0 ? `${slug}-${before}` : slug;
  });
}

function brokenLinks(page: string, folder: string): string[] {
  const prose = page.replace(FENCE, '').replace(/`[^`]*`/g, '');
  const links = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]^]+\]: +(\S+)/gm)].map(
    ([, inline, named]) => inline ?? named!,
  );
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = decodeURI(link).split('#');
    const file = join(folder, path!);
    if (!existsSync(file)) return true;
    return anchor !== undefined && !anchorsOf(path ? textOf(file) : page).includes(anchor);
  });
}

describe.each(PAGES)('%s', (name) => {
  const file = join(ROOT, name);
  test('its commands run and its workspaces are valid', () => runPage(textOf(file)));
  test('its links and anchors lead somewhere', () => expect(brokenLinks(textOf(file), dirname(file))).toEqual([]));
});

describe('these checks catch', () => {
  const block = (language: string, text: string) => ['Text.', `\`\`\`${language}`, text, '```'].join('\n');

  test('a wrong flag on a continued line', async () => {
    const page = block('sh', 'guardband plugins list \\\n  --kind "no such" # a comment');
    await expect(runPage(page)).rejects.toThrow(/--kind=no such to be/);
  });

  test('a wrong workspace', async () => {
    await expect(runPage(block('yaml', 'format: 1\nevnets: 5'))).rejects.toThrow(/Unknown key "evnets"/);
  });

  test('a missing page or anchor', () => {
    const page = '# The `--set` flag\n[a](#the---set-flag) [b](#set) [c](none.md) [d](README.md#none) [e](README.md)';
    expect(brokenLinks(page, ROOT)).toEqual(['#set', 'none.md', 'README.md#none']);
  });
});
