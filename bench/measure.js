// Runs one study in a process of its own and prints its cost. The time is that of the run: planning, every event,
// the statistics and any threads' start, but not starting Node or reading the workspace.
import { openStudy, runStudy } from '../packages/cli/dist/index.js';

const { file, threads = 1, ...options } = JSON.parse(process.argv[2]);
const study = await openStudy(file, options);
const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
const { cases } = await runStudy(study, { threads });
const { user, system } = process.cpuUsage(cpuBefore);

console.log(
  JSON.stringify({
    cpuSeconds: (user + system) / 1e6,
    seconds: (performance.now() - start) / 1000,
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
    probability: Object.values(Object.values(cases[0].victims)[0].probability)[0].all.value,
  }),
);
