import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect } from 'chai';
import { COMPILERS } from './helpers/compile.js';
import { exec } from './helpers/process.js';
import { needsEsModules, readersFolder, samplesOf } from './helpers/samples.js';
import { ROOT, RUNTIME, stripsTypes } from './helpers/sandbox.js';

const PAGES = [
  'README.md',
  'packages/examples/README.md',
  ...readdirSync(join(ROOT, 'docs')).map(name => `docs/${name}`),
];

for (const page of PAGES) {
  describe(page, () => {
    const { files, sessions } = samplesOf(page);
    // Without the samples, where `logger[level](event)` is no link.
    const text = readFileSync(join(ROOT, page), 'utf8').replaceAll(/^(`{3,})[^]*?^\1$/gm, '');

    it('links only to what exists', () => {
      const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
      expect(targets.filter(target => !existsSync(join(ROOT, dirname(page), target)))).to.deep.equal([]);
    });
    it('links only to headings that exist', () => {
      const anchorsOf = file =>
        [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
          heading
            .toLowerCase()
            .replaceAll(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
      const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)].filter(
        ([, target, anchor]) =>
          !anchorsOf(join(ROOT, target ? join(dirname(page), target) : page)).includes(anchor),
      );
      expect(broken.map(([link]) => link)).to.deep.equal([]);
    });
    // The recipes need libraries and servers that only `npm run test:services` has.
    if (Object.keys(files).length === 0 || page === 'docs/recipes.md') return;

    let cwd;
    let commonJsFolder;
    before(async () => {
      cwd = await readersFolder(files);
      commonJsFolder = await readersFolder({ ...files, 'package.json': '{}' });
    });

    it('uses each of its samples', () => {
      const uses = [
        ...sessions.map(({ script }) => script),
        ...Object.values(files).map(body => body.replace(/^.*/, '')),
      ].join();
      expect(Object.keys(files).filter(name => !uses.includes(name.replace(/\.\w+$/, '.')))).to.deep.equal(
        [],
      );
    });

    if (Object.keys(files).some(name => /\.m?ts$/.test(name))) {
      it('has samples that compile', async () => {
        expect(
          await exec(process.execPath, [COMPILERS[6]], { cwd, env: { NODE_V8_COVERAGE: '' } }),
        ).to.include({ code: 0, stdout: '' });
      });
    }

    for (const { script, output } of sessions) {
      async function expectOutput(commands, options, where?: string) {
        const result = await exec('bash', ['-c', `exec 2>&1\n${commands}`], options);
        expect(result.stdout, where).to.equal(output);
        if (!script.includes('$?')) expect(result.code, where).to.equal(0);
      }

      // Plain Node takes a file with `import` for an ES module in any project. tsx and esbuild do not.
      const suitsCommonJs = /tsx|esbuild/.test(script) && !needsEsModules(script, files);
      // The second project runs beside the first, and without npx and the compiler, so that it adds little time.
      const direct = script.replace(/npx tsc .*&& /, '').replaceAll('npx ', 'node_modules/.bin/');
      it(`shows what \`${script.split('\n')[0]}\` prints${suitsCommonJs ? ', in a CommonJS project too' : ''}`, () =>
        Promise.all([
          expectOutput(script, { cwd }),
          suitsCommonJs && expectOutput(direct, { cwd: commonJsFolder }, 'in a CommonJS project'),
        ]));

      if (!script.includes('tsx') || Object.values(files).some(body => /^\s*@\w/m.test(body))) continue;
      const plain = script.replaceAll('npx tsx', 'node').replaceAll(/ (-r|--import) tsx/g, '');
      it(`shows the same under plain node: \`${plain.split('\n')[0]}\``, async function () {
        if (!stripsTypes()) this.skip();
        const env = { PATH: dirname(RUNTIME) + delimiter + process.env.PATH };
        await expectOutput(plain, { cwd, env });
      });
    }
  });
}
