import { expect } from 'chai';
import { lines } from '../../../../test/helpers/process.js';
import { runScript, startScript } from '../../../../test/helpers/sandbox.js';

describe('runMain', () => {
  it('takes a function, a Main and a launched class', async () => {
    const { stdout } = await runScript(`
      const app = launch(wire().value(EntryScript, { main: () => 5 }));
      console.log(await runMain(() => 3), await runMain({ code: 4, main() { return this.code; } }), await runMain(app));`);
    expect(stdout).to.equal('3 4 5\n');
  });

  it("gives each run its own code, and does not let a success erase the process's failure", async () => {
    const { code, stdout } = await runScript(
      'console.log(await runMain(() => { throw new ExitError("", 7); }), await runMain(() => {}));',
    );
    expect([stdout, code]).to.deep.equal(['7 0\n', 7]);
  });

  it("lays its options over the script's, and takes undefined for not given", async () => {
    const { stdout } = await runScript(`
      class Script extends EntryScript {
        static options = { onError: () => console.log('own') };
        static main() { throw new Error('no'); }
      }
      await runMain(Script, { onError: () => console.log('given') });
      await runMain(Script, { onError: undefined });`);
    expect(lines(stdout)).to.deep.equal(['given', 'own']);
  });

  it('leaves no listeners behind', async () => {
    const { stdout, stderr } = await runScript(`
      const count = () => [process, process.stdout].map(it => it.eventNames().flatMap(name => it.listeners(name)).length);
      const before = count().join();
      for (let run = 0; run < 30; run++) await runMain((argv, context) => void context.signal);
      console.log(before === count().join());`);
    expect([stdout, stderr]).to.deep.equal(['true\n', '']);
  });

  it('lets its caller go on after a failure', async () => {
    const { stdout } = await runScript(`await runMain(() => { throw new Error('no'); });
      setTimeout(() => console.log('went on'), 1300);`);
    expect(stdout).to.equal('went on\n');
  });

  it("keeps Node's code for a top-level await that never settles", async () => {
    expect((await runScript('await runMain(() => {}); await new Promise(() => {});')).code).to.equal(13);
  });

  it('lets overlapping runs all finish their stop before the process dies', async () => {
    const run = startScript(`
      runMain((argv, { signal }) => new Promise((_, reject) => signal.onabort = () => reject(signal.reason)));
      runMain(async (argv, context) => {
        const stopped = context.untilStopped();
        console.log('ready');
        await stopped;
        await new Promise(go => setTimeout(go, 100));
        console.log('flushed');
      });`);
    await run.waitFor(/ready/);
    run.child.kill('SIGTERM');
    const { signal, stdout } = await run.done;
    expect([signal, lines(stdout)]).to.deep.equal(['SIGTERM', ['ready', 'flushed']]);
  });

  for (const [call, message] of Object.entries({
    undefined: 'Cannot run undefined',
    'main, 5': 'the options must be an object, not 5',
    'main, { stopTimeout: -1 }': 'stopTimeout must be a number of milliseconds, from 0 to Infinity, not -1',
    'main, { releaseTimeout: NaN }':
      'releaseTimeout must be a number of milliseconds, from 0 to Infinity, not NaN',
    'main, { stopTimeout: "5" }': "not '5'",
    'main, { signals: ["SIGKILL"] }': "must be one that can be caught, not 'SIGKILL'",
    'main, { signals: ["TERM"] }': "must be a name such as SIGTERM, not 'TERM'",
    'main, { signals: "SIGTERM" }': 'signals must be an array',
    'main, { onError: true }': 'onError must be a function',
    'main, { stopTimout: 1 }': 'Unknown option "stopTimout"',
  })) {
    it(`reports runMain(${call}) and runs nothing`, async () => {
      const { stdout, stderr } = await runScript(`const main = () => console.log('ran');
        console.log(await runMain(${call}));`);
      expect(stdout).to.equal('1\n');
      expect(stderr).to.contain(message);
    });
  }
});
