import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { COMPILERS, TSCONFIG } from './helpers/compile.js';
import { installed } from './helpers/installed.js';
import { exec } from './helpers/process.js';
import { samplesOf } from './helpers/samples.js';
import { emptyFolder, ROOT, tool, writeFiles } from './helpers/sandbox.js';

const PAGES = [
  'README.md',
  'packages/examples/README.md',
  ...readdirSync(join(ROOT, 'docs')).map(name => `docs/${name}`),
];

/** The installed package, and the tools that the pages tell their readers to use. */
async function readersFolder(files) {
  const modules = join(await installed(), 'node_modules');
  const packages = ['mainwire', 'inversify', 'reflect-metadata', '@types/node', '.bin/mainwire'];
  return writeFiles(emptyFolder(), {
    ...Object.fromEntries(packages.map(name => [`node_modules/${name}`, { link: join(modules, name) }])),
    'node_modules/tsx': { link: tool('tsx') },
    'node_modules/.bin/tsx': { link: tool('tsx/dist/cli.mjs') },
    'node_modules/.bin/tsc': { link: COMPILERS[6] },
    'node_modules/.bin/esbuild': { link: realpathSync(join(ROOT, 'node_modules/esbuild/bin/esbuild')) },
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...TSCONFIG, noEmit: true, skipLibCheck: true },
      include: ['*.ts', '*.mts'],
    }),
    ...files,
  });
}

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
    }
  });
}
