import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { exec, mustExec, start } from '../helpers/process.js';
import { ROOT, RUNTIME } from '../helpers/sandbox.js';
import { BIN, BUN, CALLING, DENO, RAN, toolProject } from './project.js';

const quiet = command => `${command} > log 2>&1 || { cat log; exit 1; };`;
const rollup = format =>
  quiet(
    `rollup bin.js --plugin node-resolve --inlineDynamicImports --format ${format} --file out.${format === 'es' ? 'mjs' : 'cjs'}`,
  );
const COMMON_JS = quiet('esbuild bin.js --bundle --platform=node --outfile=out.cjs');
const SEA = { 'sea.json': '{ "main": "out.cjs", "output": "tool", "disableExperimentalSEAWarning": true }' };

const run = async (source, command, files = {}) =>
  (await toolProject({ 'bin.js': source, 'bin.ts': source, ...SEA, ...files })).sh(command);

describe('export default launch(…) runs', () => {
  for (const [name, command, files] of [
    ['from rollup, as an ES module', `${rollup('es')} node out.mjs`],
    ['from rollup, as CommonJS', `${rollup('cjs')} node out.cjs`],
    ['from tsup', `${quiet('tsup bin.ts --format esm,cjs')} node dist/bin.cjs > /dev/null; node dist/bin.js`],
    ['from ncc', `${quiet('ncc build bin.js --out out')} node out/index.js`],
    [
      'from webpack, as a library',
      `${quiet('webpack ./bin.js --target node --mode production --output-library-type commonjs2 --output-filename out.cjs')} node dist/out.cjs`,
    ],
    [
      'from bun build --compile',
      `${quiet(`"${BUN}" build --compile bin.js --outfile tool`)} rm -r node_modules; ./tool`,
    ],
    [
      'under ts-node',
      'ts-node bin.ts',
      {
        'package.json': '{}',
        'tsconfig.json':
          '{ "compilerOptions": { "module": "commonjs", "target": "es2020", "strict": true, "types": ["node"] } }',
      },
    ],
    ['under Deno, with no permission', `"${DENO}" run --node-modules-dir=manual bin.js`],
    ["under Node's permission model", 'node --no-warnings --permission --allow-fs-read=. bin.js'],
    [
      'where require cannot load an ES module',
      'node --no-require-module bin.cjs',
      {
        'bin.cjs': BIN.replace(/import (.*) from (.*);/, 'const $1 = require($2);').replace(
          'export default',
          'module.exports =',
        ),
      },
    ],
  ]) {
    it(name, async () => expect(await run(BIN, command, files)).to.include(RAN));
  }

  it('under node --watch, and is released for a restart', async () => {
    const source = BIN.replace(
      "() => console.log('hello')",
      "(_, { untilStopped }) => (console.log('hello'), untilStopped())",
    );
    const { cwd } = await toolProject({ 'bin.js': source });
    const watcher = start(RUNTIME, ['--watch', '--watch-preserve-output', 'bin.js'], { cwd });
    await watcher.waitFor(/hello/);
    // The watcher learns of the file by a message, which may come after the output.
    const touching = setInterval(() => writeFileSync(join(cwd, 'bin.js'), source), 500);
    await watcher.waitFor(/hello[^]*released[^]*hello/).finally(() => clearInterval(touching));
    watcher.child.kill();
    expect((await watcher.done).stderr).to.equal('');
  });
});

describe('where the default export cannot be seen', () => {
  for (const [name, command] of [
    [
      "webpack's default output",
      `${quiet('webpack ./bin.js --target node --mode production')} echo {} > dist/package.json; node dist/main.js`,
    ],
    [
      "webpack's development output",
      `${quiet('webpack ./bin.js --target node --mode development')} echo {} > dist/package.json; node dist/main.js`,
    ],
    ["rollup's iife", `${rollup('iife')} node out.cjs`],
    ['a single executable', `${COMMON_JS} ${quiet('node --build-sea sea.json')} ./tool`],
    ['jiti', 'jiti bin.ts'],
    ['jiti, on JavaScript', 'jiti ./bin.js'],
    ['vite-node', 'vite-node bin.ts'],
    ['vite-node --script', 'vite-node --script bin.ts'],
  ]) {
    it(`${name} gets the line to write, and that line works`, async () => {
      const { code, stdout, stderr } = await run(BIN, command);
      expect([code, stdout], stderr).to.deep.equal([0, '']);
      expect(stderr).to.match(/^Nothing was run[^]*runMain\(launch\(container\)\);\n$/);
      expect(await run(CALLING, command)).to.include(RAN);
    });
  }

  for (const command of ['jiti', 'vite-node']) {
    const source =
      "import { runIfMain } from 'mainwire'; runIfMain(() => console.log('hello'), import.meta);";

    it(`${command} gets it for runIfMain too`, async () => {
      const { code, stdout, stderr } = await run(source, `${command} bin.ts`);
      expect([code, stdout]).to.deep.equal([0, '']);
      expect(stderr).to.match(new RegExp(`Under ${command}.*runMain\\(main\\);\\n$`));
    });

    it(`${command} gets none for a file that only imports`, async () => {
      for (const each of [source, BIN]) {
        expect(await run(each, `${command} user.ts bin.ts`, { 'user.ts': "import './bin.ts';" })).to.include({
          code: 0,
          stdout: '',
          stderr: '',
        });
      }
    });
  }
});

describe('Deno without permissions', () => {
  const deno = file => `"${DENO}" run --node-modules-dir=manual ${file}`;

  it('is not harmed by an import', async () => {
    const user =
      "import './bin.js'; import 'mainwire/testing'; import 'mainwire/usage'; console.log('imported');";
    expect(await run(BIN, deno('user.js'), { 'user.js': user })).to.include({
      code: 0,
      stdout: 'imported\n',
      stderr: '',
    });
  });

  it('is told which one a run needs', async () => {
    const { code, stdout, stderr } = await run(
      BIN.replace("() => console.log('hello')", '(_, { env }) => env.HOME'),
      deno('bin.js'),
    );
    expect([code, stdout]).to.deep.equal([1, 'released\n']);
    expect(stderr).to.contain('--allow-env');
  });
});

describe('the word counter, as a single executable with a code cache', () => {
  it('counts, fails and helps as it does unbundled', async () => {
    const cwd = join(ROOT, 'packages/examples');
    await mustExec(RUNTIME, ['bundle.js'], { cwd });
    for (const argv of [['word-count.md'], ['gone.txt'], ['--help']]) {
      expect(await exec(join(cwd, 'dist/word-count/word-count'), argv, { cwd })).to.deep.equal(
        await exec(RUNTIME, ['dist/word-count/bin.js', ...argv], { cwd }),
      );
    }
  });
});
