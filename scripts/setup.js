// Takes a fresh clone to a built one, with only Node and npm at hand. What it prints goes to stderr.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = join(import.meta.dirname, '..');
const { bin, packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// pnpm links the command only if its file exists, and the build that writes it needs the install.
const commandFile = join(root, bin.mainwire);
mkdirSync(dirname(commandFile), { recursive: true });
if (!existsSync(commandFile)) writeFileSync(commandFile, '#!/usr/bin/env node\n');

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
