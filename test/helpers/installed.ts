import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustExec } from './process.js';
import { emptyFolder, ROOT, writeFiles } from './sandbox.js';
import { SCRATCH } from './scratch.js';

export const NPM_INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

let packing;
let installing;

/** The tarball that `npm pack` makes of the present build. */
export function tarball() {
  return (packing ??= (async () => {
    // Packed from a copy without the `prepare` script's sources, so that dist/ is not rebuilt under other tests.
    const cwd = writeFiles(emptyFolder(), { 'scripts/build.js': '' });
    for (const name of ['dist', 'package.json', 'README.md', 'LICENSE'])
      cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
    return join(cwd, (await mustExec('npm', ['pack', '--silent'], { cwd })).trim());
  })());
}

/** A folder that was empty, after `npm i <the tarball> inversify`. Once a job has made one, the others use that. */
export function installed() {
  return (installing ??= (async () => {
    const pointer = join(SCRATCH, 'installed.txt');
    if (existsSync(pointer)) return readFileSync(pointer, 'utf8');

    const cwd = writeFiles(emptyFolder(), { 'package.json': '{}' });
    await mustExec('npm', [...NPM_INSTALL, await tarball(), 'inversify'], { cwd });
    // By a rename, so that no job reads half of it.
    writeFileSync(`${cwd}.txt`, cwd);
    renameSync(`${cwd}.txt`, pointer);
    return cwd;
  })());
}
