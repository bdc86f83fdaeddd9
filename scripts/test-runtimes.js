// Runs the process tests on the other runtimes, which it installs from npm. Linux on x64 only.
import { installRuntime, runTests } from './runtimes.js';

const inCore = (...names) => names.map(name => `packages/entry-core/test/${name}.test.ts`);

const TABLE = inCore('detection/ways-to-start', 'detection/never-silent');
const ON_NODE = [
  ...TABLE,
  ...inCore('entry-script', 'run/*'),
  ...['inversify/release', 'inversify/changes', 'dispose/*', 'launch/failures'].map(
    name => `packages/launcher/test/${name}.test.ts`,
  ),
];
// What is left out is what docs/life-of-a-run.md lists as different there.
const ON_BUN = [
  ...TABLE,
  ...inCore('run/endings', 'run/output'),
  '--invert',
  '--grep',
  'names what holds|console.log',
];
const ON_DENO = [...TABLE, ...inCore('run/endings')];

const SUITES = { node22: ON_NODE, node24: ON_NODE, node26: ON_NODE, bun: ON_BUN, deno: ON_DENO };

for (const [name, tests] of Object.entries(SUITES)) {
  const env = { MAINWIRE_TEST_RUNTIME: installRuntime(name) };
  runTests([...tests, '--parallel'], env);
  if (tests === ON_NODE) runTests(['test/docs.test.ts', '--grep', 'under plain node'], env);
}
