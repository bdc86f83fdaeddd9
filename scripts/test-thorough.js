// Runs what `npm test` leaves out for speed: two more compilers, all random cases, and all samples as CommonJS.
import { runTests } from './runtimes.js';

const TYPES = [
  'packages/*/test/types.test.ts',
  'packages/launcher/test/launch/other-containers.test.ts',
  'test/{api,docs}.test.ts',
];
const RANDOM = [
  'packages/launcher/test/*/{random-*,same-as-inversify}.test.ts',
  'packages/usage/test/properties.test.ts',
];

for (const version of ['5', '6'])
  runTests([...TYPES, '--parallel', '--grep', 'on TypeScript'], { MAINWIRE_TEST_COMPILER: version });
runTests([...RANDOM, '--parallel'], { MAINWIRE_TEST_THOROUGH: '1' });
runTests(['test/docs.test.ts', '--grep', 'in a CommonJS project'], { MAINWIRE_TEST_THOROUGH: '1' });
