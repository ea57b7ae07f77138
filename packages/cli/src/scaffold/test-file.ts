import type { Kind } from '@guardband/core/plugin';

/** The test of a new package's own, beside the checks that every plugin gets. */
interface OwnTest {
  /** From `guardband`. */
  readonly library: string;
  /** From `guardband/testing`. */
  readonly kit: string;
  readonly imports?: string;
  readonly text: string;
}

function onBench(kit: string, title: string, body: string): OwnTest {
  const open = 'const plugin = loadPlugin(folder, standardPlugins());';
  return { library: 'standardPlugins', kit, text: `test('${title}', async () => {\n  ${open}\n  ${body}\n});` };
}

function inExample(title: string, body: string): OwnTest {
  return {
    library: 'openStudy, runStudy, standardPlugins',
    kit: 'testPlugin',
    text: `test('${title}', async () => {
  const set = ['interference.0.placement={ model: fixed, x: 1 km }'];
  const study = await openStudy(\`\${folder}/example.yaml\`, { set, pluginFolders: [folder] });
  const { victim } = (await runStudy(study)).cases[0].victims;
  // The interferer sends 0 dBm at most, and 1 km of free space takes 92.44 dB.
  ${body}
});`,
  };
}

const OWN_TESTS: { readonly [K in Kind]: (id: string) => OwnTest } = {
  antenna: (id) =>
    onBench(
      'loadPlugin, testPlugin',
      'the gain behind the antenna is the floor',
      `const antenna = { model: '${id}', gain: '18 dBi', frontToBack: '30 dB' };
  expect(await plugin.gains(antenna, [{ azimuthDeg: 180 }])).toEqual([-12]);`,
    ),
  propagation: (id) => ({
    ...onBench(
      'expectLaw, loadPlugin, testPlugin',
      'the shadowing is normal about the median',
      `const path = { frequencyMHz: 1000, distanceKm: 0.1, txHeightM: 2, rxHeightM: 2 };
  const lossesDb = await plugin.drawLosses({ model: '${id}', exponent: 3, sd: '8 dB' }, path);
  expectLaw(lossesDb, (lossDb) => normalCdf((lossDb - 92.45) / 8));`,
    ),
    imports: "import { normalCdf } from 'guardband/plugin';\n",
  }),
  placement: (id) =>
    onBench(
      'expectLaw, loadPlugin, testPlugin',
      'the transmitters fill the road evenly',
      `const { xKm } = await plugin.drawPositions({ model: '${id}', length: '4 km' });
  expectLaw(xKm, (x) => (x + 2) / 4);`,
    ),
  metric: (id) =>
    inExample(
      'the result holds the efficiency',
      `const ratio = 10 ** -8.3 / (10 ** -10 + 10 ** -9.244);
  expect(victim.metrics['${id}'].mean).toBeCloseTo(Math.log2(1 + ratio), 2);`,
    ),
  transmitter: () =>
    inExample(
      'the power falls by up to the back-off',
      `expect(victim.signals['iRSS.unwanted'].max).toBeCloseTo(-92.44, 1);
  expect(victim.signals['iRSS.unwanted'].min).toBeCloseTo(-92.44 - 10, 1);`,
    ),
  receiver: () =>
    inExample(
      'the noise is kTB and the noise figure',
      "expect(victim.signals['I/N'].mean).toBeCloseTo(-92.44 - (-113.98 + 12), 1);",
    ),
  system: () =>
    inExample(
      'all its power reaches a victim in the same channel',
      "expect(victim.signals['iRSS.unwanted'].mean).toBeCloseTo(-92.44, 1);",
    ),
};

/** The vitest file of a new package. */
export function testText(kind: Kind, id: string): string {
  const { library, kit, imports = '', text } = OWN_TESTS[kind](id);
  return `import { ${library} } from 'guardband';
${imports}import { ${kit} } from 'guardband/testing';
import { expect, test } from 'vitest';

const folder = import.meta.dirname;

test('it passes the checks of "guardband plugins test"', async () => {
  const { failures } = await testPlugin(folder, standardPlugins());
  expect(failures).toEqual([]);
}, 60_000);

${text}
`;
}
