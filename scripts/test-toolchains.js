// Installs real runners, bundlers and runtimes, and tries the packed package with them. Linux on x64 only.
import { install } from './install.js';
import { installRuntime, runTests } from './runtimes.js';

install('test/toolchains/tools');

// Several of the tools need a newer Node than mainwire does.
runTests(['test/toolchains/*.test.ts', '--parallel', ...process.argv.slice(2)], {
  MAINWIRE_TEST_RUNTIME: installRuntime('node26'),
  MAINWIRE_TEST_BUN: installRuntime('bun'),
  MAINWIRE_TEST_DENO: installRuntime('deno'),
});
