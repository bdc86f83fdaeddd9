import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Installs what a folder's lockfile lists, with the project's version of pnpm. */
export function install(folder) {
  const flags = '--frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false';
  setUp(`npx --yes ${packageManager} install ${flags}`, folder);
}

/** Runs a step of the set-up, which prints to stderr. If it fails, so does this process. */
export function setUp(command, folder = '.') {
  const { status } = spawnSync(command, { cwd: join(root, folder), shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Set-up failed at: ${command}`);
  process.exit(status ?? 1);
}
