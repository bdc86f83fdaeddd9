import { expect } from 'chai';
import { ExitError, launch, RunContext, runTask, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import { runScript, startScript } from '../../../../test/helpers/sandbox.js';
import { program } from './program.js';

const before = `import { runTask } from 'mainwire'; import { setTimeout as wait } from 'node:timers/promises';
  const aborted = signal => wait(600_000, 0, { signal }).catch(() => {});`;
const story = ({ code, signal, stderr }) => [signal ?? code, stderr.match(/^\S.*/gm) ?? []];
const withTask = (task, main = '', options = {}) =>
  program(`runTask(context, 'mailer', async signal => { ${task} }); ${main}`, { before, ...options });

const WIND_DOWN = "await aborted(signal); await sleep(20); console.error('task ended')";
const SERVE = 'await context.untilStopped()';

describe('a task', () => {
  for (const [promise, source, expected] of [
    ['ends after main, and ahead of any release', withTask(WIND_DOWN), [0, ['task ended', 'released']]],
    [
      'ends after a signal',
      withTask(WIND_DOWN, `process.kill(process.pid); ${SERVE}`),
      [0, ['task ended', 'released']],
    ],
    [
      'is awaited even if main is left',
      withTask(WIND_DOWN, 'process.kill(process.pid); await hang()'),
      ['SIGTERM', ['task ended', 'released']],
    ],
    [
      'is one of many that listen to a signal, without a warning',
      program(
        `for (let n = 0; n < 12; n++) runTask(context, 'a', signal => Promise.race([signal, context.signal].map(aborted))); await sleep(1)`,
        { before: before.replace('{ signal }', '{ signal, ref: false }') },
      ),
      [0, ['released']],
    ],
    [
      'may end while main goes on',
      withTask('', 'await sleep(20); return context.signal.aborted ? 9 : 3'),
      [3, ['released']],
    ],
    [
      'stops the run if it fails',
      withTask("throw new Error('no smtp')", SERVE),
      [1, ['The task mailer failed: Error: no smtp', 'released']],
    ],
    [
      'fails the run as it winds down',
      withTask("await aborted(signal); throw new Error('lost')"),
      [1, ['The task mailer failed: Error: lost', 'released']],
    ],
    [
      'gives the code of an ExitError',
      withTask("throw new ExitError('no config', 78)", SERVE),
      [78, ['no config', 'released']],
    ],
    [
      'fails the run by an abort that is not its own',
      withTask("throw { name: 'AbortError' }", SERVE),
      [1, ["The task mailer failed: { name: 'AbortError' }", 'released']],
    ],
    [
      'is named if it overruns after a normal end',
      withTask('await hang()', '', { options: '{ stopTimeout: 50 }' }),
      [1, ['The task mailer did not end within the stopTimeout of 50 ms.', 'released']],
    ],
    [
      'is named if it overruns after a signal',
      withTask('await hang()', `process.kill(process.pid); ${SERVE}`, { options: '{ stopTimeout: 50 }' }),
      [1, ['The task mailer did not end within the stopTimeout of 50 ms.', 'released']],
    ],
    [
      'is named if it can never end',
      withTask('await never()', '', { options: '{ stopTimeout: Infinity }' }),
      [
        1,
        [
          'The task mailer never ended: its promise is pending, and the event loop has nothing left to do.',
          'released',
        ],
      ],
    ],
    [
      'may be started by a service, and by another task',
      program('', {
        before,
        open: `runTask(context, 'a', signal => aborted(signal).then(() => runTask({ ...context }, 'b', async signal => { ${WIND_DOWN} })))`,
      }),
      [0, ['task ended', 'released']],
    ],
    [
      'runs with an aborted signal, and is awaited, if a release starts it',
      program('globalThis.context = context', {
        before,
        release: `runTask(context, 'late', async signal => { await sleep(20); console.error('aborted', signal.aborted); throw 'lost'; })`,
      }),
      [1, ['released', 'aborted true', "The task late failed: 'lost'"]],
    ],
  ]) {
    it(promise, async () => {
      expect(story(await runScript(source))).to.deep.equal(expected);
    });
  }

  it('hears a signal in a script that has no container', async () => {
    const run = startScript(`${before} const sleep = wait;
      runIfMain((argv, context) => { runTask(context, 'a', async signal => { ${WIND_DOWN} }); console.log('ready'); return wait(600_000); }, import.meta);`);
    await run.waitFor(/ready/);
    run.child.kill();
    expect(story(await run.done)).to.deep.equal(['SIGTERM', ['task ended']]);
  });

  it('follows the signal of a context that was made by hand, and does not fail in silence there', async () => {
    const { code, stdout, stderr } = await runScript(`${before}
      const controller = new AbortController();
      runTask({ signal: controller.signal, untilStopped() {} }, 'mailer', async signal => { await aborted(signal); console.log('heard'); throw 1; });
      controller.abort();`);
    expect([code, stdout, stderr.includes('Error: The task mailer failed.')]).to.deep.equal([
      1,
      'heard\n',
      true,
    ]);
  });

  describe('in a test', () => {
    const withWork = (work, main) =>
      launch(
        wire().factory('main', [RunContext], context => (runTask(context, 'mailer', work), { main })),
        'main',
      );
    const error = new ExitError('no', 5);

    it('fails the run under runEntry', async () => {
      const bin = withWork(
        () => Promise.reject(error),
        (_, context) => context.untilStopped(),
      );
      expect(await runEntry(bin)).to.include({ exitCode: 5, error });
    });

    it('ends with a direct call of main, and rejects it if it fails', async () => {
      let hasEnded = false;
      const work = signal =>
        new Promise(go => signal.addEventListener('abort', go)).then(() => (hasEnded = true));
      expect([await withWork(work, () => 3).main([]), hasEnded]).to.deep.equal([3, true]);
      const failing = withWork(
        () => Promise.reject(error),
        () => new Promise(() => undefined),
      );
      expect(await failing.main([]).catch(thrown => thrown)).to.equal(error);
    });

    it('needs a context, a name and a function', () => {
      expect(() => runTask('mailer', () => undefined)).to.throw(
        TypeError,
        'needs a RunContext, a name and a function',
      );
    });
  });
});

for (const [kind, finish] of Object.entries({
  'a wiring': '',
  'a container': ".bindTo(new (await import('inversify')).Container())",
})) {
  describe(`a slow start of ${kind}`, () => {
    const source = (ms, options) => `export default launch(wire()
      .factory('lock', [], () => ({}), { release: () => console.error('lock released') })
      .factory('db', ['lock'], () => new Promise(go => setTimeout(go, ${ms}, {})))
      .factory('main', ['db'], () => ({ main() {} }))${finish}, 'main', ${options});`;

    it('ends at startTimeout, names what is still opening, and releases what has opened', async () => {
      expect(story(await runScript(source(600_000, '{ startTimeout: 1000 }')))).to.deep.equal([
        1,
        [
          'Start-up did not finish (still opening: db, main) within the startTimeout of 1000 ms.',
          'lock released',
        ],
      ]);
      expect((await runScript(source(1, '{ startTimeout: 600_000 }'))).code).to.equal(0);
    });

    it('shows under NODE_DEBUG how long each service took', async () => {
      const { stderr } = await runScript(source(1, '{}'), [], { env: { NODE_DEBUG: 'mainwire' } });
      expect(stderr.match(/\w+ \w+(?= in \d+\.\d ms)/g)).to.deep.equal([
        'opened lock',
        'opened db',
        'opened main',
        'released lock',
      ]);
    });
  });
}
