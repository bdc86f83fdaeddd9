// Takes a fresh clone to a built one, with only Node and npm at hand. What it prints goes to stderr.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

run(
  `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false`,
);
run('node scripts/build.js');
run('node node_modules/typescript/bin/tsc -p packages/examples');

function run(command) {
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Set-up failed at: ${command}`);
  process.exit(status ?? 1);
}
