import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect } from 'chai';
import { COMPILERS } from './helpers/compile.js';
import { exec } from './helpers/process.js';
import { readersFolder, samplesOf } from './helpers/samples.js';
import { ROOT, RUNTIME, stripsTypes } from './helpers/sandbox.js';

const PAGES = [
  'README.md',
  'packages/examples/README.md',
  ...readdirSync(join(ROOT, 'docs')).map(name => `docs/${name}`),
];

for (const page of PAGES) {
  describe(page, () => {
    const { files, sessions } = samplesOf(page);
    const text = readFileSync(join(ROOT, page), 'utf8');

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
    if (Object.keys(files).length === 0) return;

    let cwd;
    before(async () => (cwd = await readersFolder(files)));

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
      it(`shows what \`${script.split('\n')[0]}\` prints`, async () => {
        const result = await exec('bash', ['-c', `exec 2>&1\n${script}`], { cwd });
        expect(result.stdout).to.equal(output);
        if (!script.includes('$?')) expect(result.code).to.equal(0);
      });

      if (!script.includes('tsx') || Object.values(files).some(body => /^\s*@\w/m.test(body))) continue;
      const plain = script.replaceAll('npx tsx', 'node').replaceAll(/ (-r|--import) tsx/g, '');
      it(`shows the same under plain node: \`${plain.split('\n')[0]}\``, async function () {
        if (!stripsTypes()) this.skip();
        const env = { PATH: dirname(RUNTIME) + delimiter + process.env.PATH };
        const result = await exec('bash', ['-c', `exec 2>&1\n${plain}`], { cwd, env });
        expect(result.stdout).to.equal(output);
        if (!script.includes('$?')) expect(result.code).to.equal(0);
      });
    }
  });
}
