import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { LIMITS } from '../limits.js';
import { locate } from '../study.js';
import { loadStudy, reloadStudy } from './load.js';
import { BASE, load, POWER, problemsOf, receiverOf, refusal, registry, transmitterOf } from './workspace.fixture.js';

const scenarioOf = (text) => load(text).cases[0].scenario;

describe('a workspace', () => {
  test("gives choices in their manifests' units, with defaults and the keys of their place", () => {
    const study = load(BASE);
    expect(study).toMatchObject({ name: 'study', events: 20000, seed: 1, axes: [], warnings: [] });
    expect(transmitterOf(study.cases[0])).toEqual({
      kind: 'transmitter',
      model: 'generic',
      path: 'systems.mobile.transmitter',
      height: 1.5,
      antenna: { kind: 'antenna', model: 'flat', path: 'systems.mobile.transmitter.antenna', parameters: { gain: 0 } },
      parameters: { power: 30, dutyCycle: 100 },
    });
    expect(Object.keys(receiverOf(study.cases[0]).parameters.criteria)).toEqual(['I/N', 'C/I']);
    expect(study.cases[0].scenario.interference).toMatchObject([
      {
        placement: { parameters: { radius: 7.8 } },
        propagation: [{ path: 'interference.0.propagation' }],
        around: 'victim-receiver',
      },
    ]);
    expect(study.models.map(({ manifest }) => manifest.id).sort()).toEqual([
      'disc',
      'flat',
      'generic',
      'generic',
      'generic',
      'slope',
    ]);
    expect(structuredClone(study)).toEqual(study);
  });

  test.each([
    ['JSON with tabs', JSON.stringify(parse(BASE), null, '\t')],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${BASE.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['no-break spaces and a typeset minus', BASE.replaceAll(' ', '\u00a0').replace('-6', '\u22126')],
    [
      'anchors and merge keys',
      BASE.replace('{ model: flat, gain', '&a { model: flat, gain').replace(
        '{ model: flat }',
        '{ <<: *a, gain: 0 dBi }',
      ),
    ],
  ])('reads the same as %s', (_, text) => {
    expect(scenarioOf(text)).toEqual(scenarioOf(BASE));
  });

  test('reports all its errors together, each once for all cases', () => {
    const text = BASE.replace('height: 30 m', 'hieght: 30 m')
      .replace('1.5 m', '1.5')
      .replace('to: base', 'to: bass')
      .replace('disc', 'disk');
    const problems = problemsOf(() =>
      load(`${text}evnts: 5\nsweep:\n  ${POWER}: { from: 0 dBm, to: 50 dBm, step: 1 dB }`),
    );
    expect(problems.map(({ file, line, path, hint }) => [`${file}:${line}`, path, /"(.*?)"/.exec(hint)[1]])).toEqual([
      ['study.yaml:6', 'systems.base.receiver.hieght', 'height'],
      ['study.yaml:14', 'systems.mobile.transmitter.height', '1.5 m'],
      ['study.yaml:18', 'interference.0.to', 'base'],
      ['study.yaml:19', 'interference.0.placement.model', 'disc'],
      ['study.yaml:21', 'evnts', 'events'],
    ]);
  });

  test.each([
    ['format: 1', 'format: 2\nnovelty: 1', /format 2, from a newer Guardband/],
    ['format: 1', 'events: 1.5', /whole number/],
    ['format: 1', 'plugins: [./mine]', /--plugin/],
    ['format: 1', 'name: a\nname: b', /given twice/],
    ['format: 1', '__proto__: { a: 1 }', /cannot be a key/],
    ['format: 1', 'name: !secret a', /not valid YAML/],
    ['format: 1', 'name: &a [*a]', /No anchor/],
    ['30 m', '-1 m', /at least 0 m, but is -1 m/],
    ['30 m', '', /found nothing/],
    ['30 m', '.inf', /not a number/],
    ['12.5 kHz', '{ uniform: [1 kHz, 2 kHz] }', /cannot be a distribution/],
    ['9 dBi', '9,5 dBi', /decimal point/],
    ['slope', 'slope, fading: off', /true or false/],
    ['slope', 'slope, ground: see', /Did you mean "sea"/],
    ['{ model: slope }', 'slope', /Write \{ model: slope \}/],
    ['{ model: flat }', '{ model: beam }', /"beamwidth" is missing/],
    ['{ I/N: -6 dB, C/I: 21 dB }', '{}', /at least 1 entry/],
    ['bandwidth: 12.5 kHz', 'blocking: { mode: sensitivty, mask: 1 dB }', /Did you mean "sensitivity"/],
    ['bandwidth: 12.5 kHz', 'blocking: { mode: sensitivity, mask: 1 dB }', /one of power/],
    ['bandwidth: 12.5 kHz', 'blocking: { mode: attenuation, mask: { file: no.csv } }', /Cannot read no.csv/],
  ])('with %j as %j is refused', (before, after, message) => {
    expect(refusal(() => load(BASE.replace(before, after)))).toMatch(message);
  });

  test('names the line of broken YAML', () => {
    expect(problemsOf(() => load(BASE.replace('      height: 30 m', '\theight: 30 m')))[0]).toMatchObject({
      line: 6,
      hint: 'Indent with spaces.',
    });
  });

  test('warns of a system that nothing uses, unless that is silenced', () => {
    const text = BASE.replace('systems:', 'systems:\n  spare: { frequency: 1 GHz }');
    expect(load(text).warnings).toMatchObject([{ code: 'unused-system', line: 3 }]);
    expect(load(`${text}silence: [unused-system]`).warnings).toEqual([]);
    expect(refusal(() => load(text, { set: ['systems.spare.frequency=2 GHz'] }))).toMatch(/reaches nothing/);
  });
});

describe('co-located entries', () => {
  const entry = (name, host, to = 'base') =>
    `  - { name: ${name}, from: mobile, to: ${to}, colocatedWith: ${host}, propagation: { model: slope } }\n`;
  const named = BASE.replace('- from', '- name: first\n    from');

  test('stand on their host by default', () => {
    expect(scenarioOf(named + entry('second', 'first')).interference[1].placement).toMatchObject({
      model: 'fixed',
      parameters: { x: 0, y: 0 },
    });
  });

  test.each([
    [entry('second', 'frist'), /Did you mean "first"/],
    [entry('second', 'second'), /circle/],
    [entry('second', 'first', 'mobile'), /another victim/],
    [entry('first', 'first'), /already called/],
    [entry('a.b', 'first'), /dot/],
  ])('are checked: %j', (text, message) => {
    expect(refusal(() => load(named + text))).toMatch(message);
  });
});

describe('includes', () => {
  const text = BASE.replace('      power: 1 W\n', '      include: kit/radio.yaml\n');
  const files = {
    'kit/radio.yaml': 'height: 9 m\npower: 2 W\nemissionMask: { include: ../masks/wide.yaml }\n',
    'masks/wide.yaml': 'symmetric: true\nfile: wide.csv\n',
    'masks/wide.csv': 'offset,level\n',
  };

  test('nest, yield to their siblings, find their own data files and can be overridden', () => {
    const study = load(text, { set: ['systems.mobile.transmitter.emissionMask.symmetric=false'] }, files);
    const [first] = study.cases;
    expect(transmitterOf(first)).toMatchObject({
      height: 1.5,
      parameters: { emissionMask: { symmetric: false, file: { name: 'masks/wide.csv' } } },
    });
    expect(locate(first, POWER)).toMatchObject({ file: 'kit/radio.yaml', line: 2 });
    expect(locate(first, 'systems.mobile.transmitter.emissionMask.symmetric').file).toBe('--set');
    expect(Object.keys(study.source.files)).toEqual(['study.yaml', ...Object.keys(files)]);
    expect(reloadStudy(study.source, registry)).toEqual(study);
  });

  test("are kept by their path from the workspace's folder, and shown by the user's", () => {
    const read = (path) => Buffer.from({ ...files, 'a.yaml': text }[path.replace('../work/', '')]);
    const study = loadStudy({ workspace: '../work/a.yaml', read, registry });
    expect(Object.keys(study.source.files)).toEqual(['a.yaml', ...Object.keys(files)]);
    expect(locate(study.cases[0], POWER).file).toBe('../work/kit/radio.yaml');
  });

  test('are refused at their line if they are missing or form a circle', () => {
    expect(problemsOf(() => load(text))).toMatchObject([
      { file: 'study.yaml', line: 13, message: expect.stringContaining('Cannot read kit/radio.yaml') },
    ]);
    const circle = { ...files, 'masks/wide.yaml': 'include: ../kit/radio.yaml' };
    expect(refusal(() => load(text, {}, circle))).toMatch(/circle/);
  });
});

describe('past a limit', () => {
  const repeat = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join('');
  const bomb = repeat(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`);
  const chain = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`f${i}`, `include: f${i + 1}`]));

  test.each([
    ['workspaceBytes', '#'.repeat(LIMITS.workspaceBytes + 1)],
    ['nesting', `name: ${'['.repeat(100)}${']'.repeat(100)}`],
    ['nesting', `name: ${'['.repeat(5000)}${']'.repeat(5000)}`],
    ['nesting', 'include: f0', chain],
    ['values', `a0: &a0 x\n${bomb}`],
    ['aliases', `a: &a x\nb: [${'*a,'.repeat(LIMITS.aliases + 1)}]`],
    ['includes', `a: [${'{include: f},'.repeat(LIMITS.includes + 1)}]`, { f: 'a: 1' }],
    ['interferers', BASE.replace('- from', '- &i\n    from') + '  - *i\n'.repeat(LIMITS.interferers)],
    ['cases', `${BASE}sweep: { ${POWER}: { from: 0 dBm, to: 1e15 dBm, step: 1 dB } }`],
    ['cases', `${BASE}sweep: { ${repeat(3, (i) => `systems.base.x${i}: { from: 1, to: 1000, step: 1 },`)} }`],
  ])('%s is named', (limit, text, files = {}) => {
    expect(refusal(() => load(text, {}, files))).toContain(`the limit "${limit}"`);
  });
});
