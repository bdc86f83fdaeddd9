import { readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { expect } from 'chai';
import { exec, mustExec } from '../../../../test/helpers/process.js';
import { project, ROOT, RUN_FLAGS, RUNTIME, stripsTypes } from '../../../../test/helpers/sandbox.js';
import { FILES, IMPORTS, RUNS } from './ways-to-start.js';

const runtime = /bun|deno/.exec(basename(RUNTIME))?.[0] ?? 'node';
const PATH = dirname(RUNTIME) + delimiter + process.env.PATH;
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

describe(`entry detection on ${runtime}`, () => {
  describe('runs main once', () => {
    forEachRow(RUNS, ({ code, stdout, stderr }) => {
      expect({ code, stdout, stderr }).to.deep.equal({ code: 0, stdout: 'evaluated\nmain x\n', stderr: '' });
    });
  });

  describe('runs nothing when imported by', () => {
    forEachRow(IMPORTS, ({ code, stdout, stderr }) => {
      expect(stdout.match(/the data file|evaluated|main /g), stdout + stderr).to.deep.equal(['evaluated']);
      expect(code).to.equal(0);
      expect(stdout + stderr).not.to.contain('Nothing was run');
    });
  });
});

function forEachRow(rows, check) {
  for (const row of rows.filter(({ on = ['node'] }) => on.includes(runtime))) {
    it(row.name, async function () {
      if (row.needsTypeStripping && runtime === 'node' && !stripsTypes()) this.skip();
      const cwd = project({ ...FILES, ...row.files });
      row.setUp?.(cwd);
      if (row.before) {
        const [manager, ...args] = row.before;
        await (manager === 'pnpm'
          ? mustExec('npx', ['--yes', '--prefer-offline', packageManager, ...args], { cwd })
          : mustExec(manager, args, { cwd }));
      }

      const prefix = row.command ? [] : RUN_FLAGS;
      const args = [
        ...prefix,
        ...(typeof row.args === 'function' ? row.args(cwd) : row.args),
        ...(row.bare ? [] : ['x']),
      ];
      const env = { PATH, ...row.env?.(cwd) };
      check(await exec(row.command ?? RUNTIME, args, { cwd, env, input: row.input ?? '' }));
    });
  }
}
