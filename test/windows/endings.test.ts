import { expect } from 'chai';
import { program } from '../../packages/entry-core/test/run/program.js';
import { ROOT } from '../helpers/sandbox.js';
import { CTRL_BREAK, runNode, startNode, windowsProject } from './wine.js';

const source = (...parts: Parameters<typeof program>) =>
  `import { EntryScript, launch, RunContext, wire } from 'mainwire';\n${program(...parts)}`;
const run = (bin, files = {}) => runNode(['bin.js'], { cwd: windowsProject({ 'bin.js': bin, ...files }) });
const SERVE = "console.log('ready'); await context.untilStopped();";

describe('endings on Windows', () => {
  for (const [name, main, code] of [
    ['a returned code', 'return 3', 3],
    ['a thrown error', "throw new Error('no')", 1],
    ['an uncaught error', "setImmediate(() => { throw new Error('no'); }); await hang()", 1],
    ['an unhandled rejection', "Promise.reject(new Error('no')); await hang()", 2],
    ['a main that can never finish', 'await never()', 13],
    ['Ctrl-Break, which main waits for', `${CTRL_BREAK} await context.untilStopped()`, 0],
    ['Ctrl-Break, which main does not wait for', `${CTRL_BREAK} await hang()`, 149],
  ]) {
    it(`releases after ${name}, and exits with ${code}`, async () => {
      const result = await run(source(main));
      expect(result.code, result.stderr).to.equal(code);
      expect(result.stderr).to.match(/released\n$/);
    });
  }

  for (const [main, code, options] of [
    [SERVE, 0],
    ["console.log('ready'); await hang()", 130],
    [SERVE, 0, "{ signals: ['SIGINT', 'SIGUSR2', 'SIGQUIT'] }"],
  ]) {
    it(`releases after Ctrl-C, and exits with ${code} ${options ?? ''}`, async () => {
      const node = startNode(['bin.js'], { cwd: windowsProject({ 'bin.js': source(main, { options }) }) });
      await node.waitFor(/ready/);
      node.pressCtrlC();
      expect(await node.done).to.include({ code, stderr: 'released\n' });
    });
  }

  it('leaves Ctrl-Break to a program that listens for it', async () => {
    const main = `const heard = new Promise(go => process.on('SIGBREAK', go)); const timer = setInterval(Object, 1000);
      ${CTRL_BREAK} await heard; clearInterval(timer); console.log(context.signal.aborted)`;
    expect(await run(source(main))).to.include({ code: 0, stdout: 'false\n' });
  });

  it('releases nothing after SIGTERM, as the manual says', async () => {
    expect(await run(source('process.kill(process.pid); await hang()'))).to.include({ code: 1, stderr: '' });
  });

  it('lets a test send a signal that Windows lacks', async () => {
    const test = `import { runEntry } from 'mainwire/testing';
      import bin from './app.js';
      const run = runEntry(bin);
      await run.waitForOutput(/ready/);
      run.kill('SIGUSR2');
      console.log((await run).exitCode);`;
    const app = source("context.stdout.write('ready'); await never()");
    expect(await run(test, { 'app.js': app })).to.deep.equal({
      code: 0,
      stdout: '140\n',
      stderr: 'released\n',
    });
  });
});

describe('a forked child on Windows', () => {
  const parent = `import { fork } from 'node:child_process';
    import { once } from 'node:events';
    import { EntryScript, launch, wire } from 'mainwire';
    const app = wire()
      .factory('child', [], () => fork('child.js').on('exit', (code, signal) => console.log('child:', code, signal)))
      .factory(EntryScript, ['child'], child => ({ main: async () => void (await once(child, 'message')) }));
    export default launch(app);`;
  const LISTEN = "process.on('message', message => console.log('got', message)); process.send('ready');";

  it('releases its own services, however long that takes, and its listeners see no message', async () => {
    const child = source(`${LISTEN} await context.untilStopped()`, { release: 'await sleep(800)' });
    expect(await run(parent, { 'child.js': child })).to.deep.equal({
      code: 0,
      stdout: 'child: 0 null\n',
      stderr: 'released\n',
    });
  });

  it('is killed if it was not launched', async () => {
    expect(await run(parent, { 'child.js': LISTEN })).to.include({
      code: 0,
      stdout: 'child: null SIGTERM\n',
    });
  });
});

describe('npm test on Windows', () => {
  it('says that it needs WSL', async () => {
    const { code, stderr } = await runNode(['scripts/need-unix.js'], { cwd: ROOT });
    expect([code, stderr.includes('WSL')]).to.deep.equal([1, true]);
  });
});
