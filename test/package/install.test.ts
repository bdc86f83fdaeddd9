// Installs what is committed, and so is run by `npm run test:package`, not by `npm test`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { COMPILERS } from '../helpers/compile.js';
import { NPM_INSTALL } from '../helpers/installed.js';
import { exec, mustExec } from '../helpers/process.js';
import { samplesOf } from '../helpers/samples.js';
import { emptyFolder, ROOT, tool, writeFiles } from '../helpers/sandbox.js';

describe('the package', function () {
  this.timeout(900_000);
  let tarball;

  before(async () => {
    const folder = emptyFolder();
    tarball = join(
      folder,
      (await mustExec('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT })).trim(),
    );
  });

  for (const [source, spec] of Object.entries({
    'its tarball': () => tarball,
    'its git URL': () => `git+file://${ROOT}`,
  })) {
    it(`runs and type-checks the README's first sample, installed from ${source}`, async () => {
      const { files, sessions } = samplesOf('README.md');
      const [name] = Object.keys(files);
      const cwd = writeFiles(emptyFolder(), { [name]: files[name] });
      await mustExec('npm', [...NPM_INSTALL, '--prefix', '.', spec(), 'inversify'], { cwd });

      const tsx = `"${process.execPath}" "${tool('tsx/dist/cli.mjs')}"`;
      const script = sessions[0].script.replaceAll('npx tsx', tsx);
      expect(await exec('bash', ['-c', script], { cwd })).to.include({ code: 0, stdout: sessions[0].output });
      expect((await exec(join(cwd, 'node_modules/.bin/mainwire'), ['--help'])).code).to.equal(0);

      for (const compiler of Object.values(COMPILERS)) {
        const flags = ['--strict', '--noEmit', '--module', 'nodenext', name];
        expect(await exec(process.execPath, [compiler, ...flags], { cwd })).to.include({
          code: 0,
          stdout: '',
        });
      }
    });
  }

  for (const [name, ...args] of [['publint', '--strict'], ['attw']]) {
    it(`passes ${name}`, async () => {
      const { code, stdout, stderr } = await exec(join(ROOT, 'test/node_modules/.bin', name), [
        tarball,
        ...args,
      ]);
      expect(code, stdout + stderr).to.equal(0);
    });
  }

  it('has a lockfile that names no registry', () => {
    expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.to.match(/tarball:/);
  });
});
