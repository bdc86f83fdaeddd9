import { expect } from 'chai';
import { FILES, IMPORTS, RUNS } from '../../packages/entry-core/test/detection/ways-to-start.js';
import { runNode, windowsProject } from './wine.js';

// Left out is what Wine cannot do by itself: links, npm's shims, and the tools that need esbuild.
const UNDER_WINE = /link|npm|shebang|tsx|pm2,|mocha|Type stripping|REPL|on stdin/i;
const rowsOf = rows =>
  rows.filter(({ name, on = ['node'] }) => on.includes('node') && !UNDER_WINE.test(name));

function run(row) {
  const cwd = windowsProject({ ...FILES, ...row.files });
  row.setUp?.(cwd);
  const drive = `Z:${cwd}`;
  const args = typeof row.args === 'function' ? row.args(drive) : row.args;
  return runNode(row.bare ? args : [...args, 'x'], { cwd, env: row.env?.(drive) });
}

describe('entry detection on Windows', () => {
  const spelt = (name, spell) => ({ name, args: folder => [spell(`${folder}/bin.js`)] });

  for (const row of [
    ...rowsOf(RUNS),
    spelt('A path with backslashes', path => path.replaceAll('/', '\\')),
    spelt('A drive letter in lower case', path => path.replace('Z:', 'z:')),
    spelt('A file name in another case', path => path.replace('bin.js', 'BIN.js')),
  ]) {
    it(`runs main once: ${row.name}`, async () =>
      expect(await run(row)).to.deep.equal({ code: 0, stdout: 'evaluated\nmain x\n', stderr: '' }));
  }

  for (const row of rowsOf(IMPORTS)) {
    it(`runs nothing when imported by: ${row.name}`, async () => {
      const { code, stdout, stderr } = await run(row);
      expect([code, stdout.match(/the data file|evaluated|main /g)], stdout + stderr).to.deep.equal([
        0,
        ['evaluated'],
      ]);
    });
  }
});
