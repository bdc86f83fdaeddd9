import { join } from 'node:path';
import { expect } from 'chai';
import { exec, lines } from './helpers/process.js';
import { addOwnCopy, project, ROOT, tool } from './helpers/sandbox.js';

/** Takes the exports of two copies, `a` and `b`, and prints what they make of each other's. */
const MIX = `
  import { Container } from 'inversify';
  export async function mix(a, b, { runEntry }) {
    const names = ['RunContext', 'EntryScript', 'ExitError', 'UsageError', 'MainNotImplementedError'];
    console.log('copies', a.launch === b.launch ? 1 : 2, 'differ in', names.filter(name => !a[name] || a[name] !== b[name]));
    console.log(new b.UsageError('') instanceof a.ExitError, b.launch(b.wire()).prototype instanceof a.EntryScript);

    const wiring = b.wire().factory(b.EntryScript, [b.RunContext], ({ argv }) => ({ main: () => argv.length }));
    for (const source of [wiring, wiring.bindTo(new Container())]) {
      const { exitCode, stderr } = await runEntry(a.launch(source), { argv: ['x', 'y'] });
      const { services, close } = await a.open(source, { context: b.RunContext }, { env: { COLOUR: 'red' } });
      const second = await b.open(source, { context: a.RunContext }, { env: { COLOUR: 'blue' } });
      console.log(exitCode, stderr + services.context.env.COLOUR, second.services.context.env.COLOUR);
      await second.close();
      await close();
    }
  }`;
const MIXED = ['copies 2 differ in []', 'true true', '2 red blue', '2 red blue'];
const EXPORT_ALL = "export * from 'mainwire'; export * from 'mainwire/usage';";

function projectWithTwoCopies(files) {
  const cwd = project({ 'lib/package.json': '{ "type": "module" }', 'lib/all.js': EXPORT_ALL, ...files });
  addOwnCopy(join(cwd, 'lib'));
  return cwd;
}

async function linesOf(args, cwd) {
  const { code, stdout, stderr } = await exec(process.execPath, args, { cwd });
  expect([code, stderr]).to.deep.equal([0, '']);
  return lines(stdout);
}

describe('two copies of mainwire', () => {
  it('have the same ids and classes when both are installed', async () => {
    const cwd = projectWithTwoCopies({
      'mix.js': MIX,
      'all.js': EXPORT_ALL,
      'bin.js': `import * as a from './all.js'; import * as b from './lib/all.js'; import { mix } from './mix.js';
        await mix(a, b, await import('mainwire/testing'));`,
    });
    expect(await linesOf(['bin.js'], cwd)).to.deep.equal(MIXED);
  });

  it('have the same ids and classes when one is the CommonJS build', async () => {
    const built = name => `require(${JSON.stringify(join(ROOT, `dist/${name}.cjs`))})`;
    const cwd = project({
      'mix.js': MIX,
      'all.js': EXPORT_ALL,
      'all.cjs': `module.exports = { ...${built('index')}, ...${built('usage')} };`,
      'bin.js': `import a from './all.cjs'; import * as b from './all.js'; import { mix } from './mix.js';
        await mix(a, b, await import('mainwire/testing'));`,
    });
    expect(await linesOf(['bin.js'], cwd)).to.deep.equal(MIXED);
  });

  it('have the same ids and classes when tsx makes one for require and one for import', async () => {
    const cwd = project({
      'package.json': '{}',
      'mix.ts': MIX,
      'all.ts': EXPORT_ALL,
      'all.mjs': EXPORT_ALL,
      'bin.ts': `import * as a from './all.ts'; import * as testing from 'mainwire/testing'; import { mix } from './mix.ts';
        import('./all.mjs').then(b => mix(a, b, testing));`,
    });
    expect(await linesOf([tool('tsx/dist/cli.mjs'), 'bin.ts'], cwd)).to.deep.equal(MIXED);
  });

  it('say once, and with the right advice, that what the second has launched was not run', async () => {
    const cwd = projectWithTwoCopies({
      'bin.js': `import 'mainwire'; import { launch, runIfMain, wire } from './lib/all.js';
        launch(wire()); runIfMain(() => 0, { url: 'file:///other.js' });`,
    });
    const { stderr } = await exec(process.execPath, ['bin.js'], { cwd });
    expect(stderr.match(/(?<=End the file with: ).*/g)).to.deep.equal(['export default launch(container);']);
  });
});
