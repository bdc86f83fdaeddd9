// Installs real runners, bundlers and runtimes, and tries the packed package with them. Linux on x64 only.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installRuntime, runTests } from './runtimes.js';

const root = join(import.meta.dirname, '..');
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

execFileSync(
  'npx',
  [
    '--yes',
    packageManager,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirm-modules-purge=false',
  ],
  {
    cwd: join(root, 'test/toolchains/tools'),
    stdio: 'inherit',
  },
);

// Several of the tools need a newer Node than mainwire does.
runTests(['test/toolchains/*.test.ts', ...process.argv.slice(2)], {
  MAINWIRE_TEST_RUNTIME: installRuntime('node26'),
  MAINWIRE_TEST_BUN: installRuntime('bun'),
  MAINWIRE_TEST_DENO: installRuntime('deno'),
});
