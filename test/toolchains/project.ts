import { cpSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { installed } from '../helpers/installed.js';
import { exec } from '../helpers/process.js';
import { emptyFolder, RUNTIME, writeFiles } from '../helpers/sandbox.js';

const TOOLS = join(import.meta.dirname, 'tools/node_modules');
export const { MAINWIRE_TEST_BUN: BUN, MAINWIRE_TEST_DENO: DENO } = process.env;

/** A user's project: the packed mainwire as a real folder, beside every tool and Inversify 7. */
export async function toolProject(files) {
  const links = readdirSync(TOOLS).filter(name => name === '.bin' || !name.startsWith('.'));
  const cwd = writeFiles(emptyFolder(), {
    ...Object.fromEntries(links.map(name => [`node_modules/${name}`, { link: join(TOOLS, name) }])),
    'package.json': '{ "type": "module" }',
    ...files,
  });
  cpSync(join(await installed(), 'node_modules/mainwire'), join(cwd, 'node_modules/mainwire'), {
    recursive: true,
  });

  const envOf = node => ({
    PATH: [dirname(node), join(cwd, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    NO_COLOR: '1',
  });
  const sh = (command, node = RUNTIME) => exec('bash', ['-ec', command], { cwd, env: envOf(node) });
  return { cwd, sh, env: envOf(RUNTIME) };
}

export const APP = `import { EntryScript, launch, runMain, wire } from 'mainwire';
  const app = wire()
    .factory('db', [], () => ({}), { release: () => console.log('released') })
    .factory(EntryScript, ['db'], () => ({ main: () => console.log('hello') }));`;
export const BIN = `${APP}\nexport default launch(app);`;
export const CALLING = `${APP}\nvoid runMain(launch(app));`;
export const RAN = { code: 0, stdout: 'hello\nreleased\n', stderr: '' };
