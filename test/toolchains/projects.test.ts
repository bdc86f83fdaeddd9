import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { COMPILERS } from '../helpers/compile.js';
import { NPM_INSTALL, tarball } from '../helpers/installed.js';
import { exec, mustExec } from '../helpers/process.js';
import { emptyFolder, writeFiles } from '../helpers/sandbox.js';
import { BIN, BUN, DENO, RAN, toolProject } from './project.js';

const TYPED = `${BIN}
  import { runEntry } from 'mainwire/testing';
  import { usage } from 'mainwire/usage';
  export const jobs = (): number | undefined => usage('-j <int>').parse([]).options.j;
  export const test = () => runEntry(launch(app), { overrides: wire().value('db', {}) });
  // @ts-expect-error: the types are really there.
  export const mistake = () => launch(wire());`;

describe('tsc in a CommonJS project', () => {
  for (const [module, versions] of Object.entries({
    commonjs: [5, 6, 7],
    node16: [5, 6, 7],
    nodenext: [5, 6, 7],
  })) {
    for (const version of versions) {
      it(`compiles for ${module} on TypeScript ${version}, and the result runs`, async () => {
        const compilerOptions = { module, target: 'es2020', strict: true, types: ['node'] };
        const { sh } = await toolProject({
          'package.json': '{}',
          'bin.ts': TYPED,
          'tsconfig.json': JSON.stringify({ compilerOptions, files: ['bin.ts'] }),
        });
        expect(await sh(`node "${COMPILERS[version]}"; node bin.js`)).to.include(RAN);
      });
    }
  }

  it('takes a wiring of a CommonJS file for that of an ES module', async () => {
    const { sh } = await toolProject({
      'app.cts': BIN.replace('const app', 'export $&'),
      'bin.mts':
        "import { launch } from 'mainwire'; import { app } from './app.cjs'; export default launch(app);",
    });
    expect(await sh('tsc --strict --module nodenext --types node bin.mts; node bin.mjs')).to.include(RAN);
  });
});

describe('require', () => {
  for (const [name, command] of Object.entries({
    Node: 'node',
    Bun: `"${BUN}"`,
    Deno: `"${DENO}" run -A --node-modules-dir=manual`,
  })) {
    it(`gives the classes that import gives, on ${name}`, async () => {
      const { sh } = await toolProject({
        'a.cjs':
          "import('mainwire').then(it => console.log(it.EntryScript === require('mainwire').EntryScript));",
      });
      expect(await sh(`${command} a.cjs`)).to.include({ code: 0, stdout: 'true\n' });
    });
  }
});

describe('npm install', function () {
  this.timeout(300_000);

  it('takes a project that is pinned to old versions, where a wiring then compiles and runs', async () => {
    const dependencies = { inversify: '5.1.1', '@types/node': '18.19.130', 'reflect-metadata': '0.1.12' };
    const cwd = writeFiles(emptyFolder(), {
      'package.json': JSON.stringify({ dependencies }),
      'bin.ts': TYPED,
    });
    await mustExec('npm', NPM_INSTALL, { cwd });
    await mustExec('npm', [...NPM_INSTALL, await tarball()], { cwd });
    await mustExec(
      process.execPath,
      [COMPILERS[5], '--strict', '--module', 'commonjs', '--target', 'es2020', 'bin.ts'],
      { cwd },
    );
    expect(await exec(process.execPath, ['bin.js'], { cwd })).to.include(RAN);
  });

  it('brings neither Inversify nor reflect-metadata', async () => {
    const cwd = writeFiles(emptyFolder(), { 'package.json': '{}', 'bin.mjs': BIN });
    await mustExec('npm', [...NPM_INSTALL, await tarball()], { cwd });
    expect(
      ['inversify', 'reflect-metadata'].filter(name => existsSync(join(cwd, 'node_modules', name))),
    ).to.deep.equal([]);
    expect(await exec(process.execPath, ['bin.mjs'], { cwd })).to.include(RAN);
  });
});
