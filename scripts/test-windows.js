// Runs the Windows tests on Node's Windows builds, which it installs from npm. Needs Wine, on Linux on x64.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CAN_FIX_HEAP, withFixedHeap } from '../test/windows/fixed-heap.js';
import { installRuntime, runTests } from './runtimes.js';

if (spawnSync('wine', ['--version']).status !== 0) {
  console.error('These tests need Wine. On Debian: apt-get install --no-install-recommends wine wine64');
  process.exit(1);
}
if (!CAN_FIX_HEAP) console.error('`setarch -R` does not work here, so Wine may now and then fail to start.');

const wine = {
  WINEPREFIX: mkdtempSync(join(tmpdir(), 'mainwire-wine-')),
  WINEARCH: 'win64',
  // Wine is silent, unless it cannot map its memory.
  WINEDEBUG: '-all,err+virtual',
  // No .NET, no browser engine, and no entries in the desktop's menu.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
};
const inPrefix = { env: { ...process.env, ...wine }, stdio: 'ignore' };

try {
  // Otherwise Wine starts all its services again for each test.
  execFileSync('wineserver', ['--persistent'], inPrefix);
  execFileSync(...withFixedHeap('wineboot', ['-i']), inPrefix);
  execFileSync(...withFixedHeap('winecfg', ['-v', 'win10']), inPrefix);
  // Node 24 does not start under Wine.
  for (const name of ['windows20', 'windows22']) {
    const tests = ['test/windows/*.test.ts', '--parallel', ...process.argv.slice(2)];
    runTests(tests, { ...wine, MAINWIRE_TEST_WINDOWS_NODE: installRuntime(name) });
  }
} finally {
  spawnSync('wineserver', ['-k'], inPrefix);
  spawnSync('wineserver', ['-w'], inPrefix);
  rmSync(wine.WINEPREFIX, { recursive: true, force: true });
}
