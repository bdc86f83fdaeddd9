import { expect } from 'chai';
import { lines } from '../../../../test/helpers/process.js';
import { runScript, startScript } from '../../../../test/helpers/sandbox.js';
import { program } from './program.js';

const STOP = 'const stopped = context.untilStopped(); process.kill(process.pid); await stopped;';

/** A program whose services are released in the order given, each by these statements. Main ends at the stop. */
function releasing(hooks, options) {
  const names = Object.keys(hooks);
  const bindings = names.map(
    (name, index) =>
      `.factory('${name}', ${JSON.stringify(names.slice(index + 1))}, () => ({}), { release: async () => { ${hooks[name]}; console.error('${name} closed'); } })`,
  );
  return runScript(`const sleep = ms => new Promise(go => setTimeout(go, ms));
    export default launch(wire()${bindings.join('')}
      .factory('main', ['${names[0]}'], () => ({ async main(argv, context) { ${STOP} } })), 'main', ${options});`).then(
    ({ code, stderr }) => [code, ...lines(stderr)],
  );
}

describe('after a stop, release hooks', () => {
  // Each has to outlast the default releaseTimeout, so they run side by side.
  let results;
  before(() => {
    const slow = { worker: 'await sleep(3300)', db: '' };
    results = {
      byDefault: releasing(slow, '{ stopTimeout: 600_000 }'),
      given: releasing(
        { ...slow, worker: 'await sleep(600_000)' },
        '{ stopTimeout: 600_000, releaseTimeout: 3000 }',
      ),
      unlimited: releasing({ ...slow, worker: 'await sleep(600_000)' }, '{ stopTimeout: Infinity }'),
      hung: releasing({ worker: 'await sleep(600_000)', db: 'await sleep(20)' }, '{ stopTimeout: 1200 }'),
      short: releasing({ worker: 'await sleep(2100)' }, '{ stopTimeout: 0 }'),
    };
  });
  const CUT_OFF = [1, 'Could not release worker: the releaseTimeout of 3000 ms ran out.', 'db closed'];

  it('get the time that main has left over', async () => {
    expect(await results.byDefault).to.deep.equal([0, 'worker closed', 'db closed']);
  });
  it('are limited by a releaseTimeout that is given', async () => {
    expect(await results.given).to.deep.equal(CUT_OFF);
  });
  it('are limited by the default releaseTimeout if stopTimeout is Infinity', async () => {
    expect(await results.unlimited).to.deep.equal(CUT_OFF);
  });
  it('leave time for those that follow one which hangs', async () => {
    expect(await results.hung).to.deep.equal([
      1,
      'Could not release worker: it did not end in time. To give it more, raise stopTimeout, which is 1200 ms.',
      'db closed',
    ]);
  });
  it('get the whole default releaseTimeout, however short stopTimeout is', async () => {
    expect(await results.short).to.deep.equal([0, 'worker closed']);
  });
});

describe('after a stop, a wait without a deadline says once what it is for', () => {
  const before = `import { runTask } from 'mainwire';
    const told = () => new Promise(go => process.stdin.on('end', go).resume());`;
  const options = '{ stopTimeout: Infinity, releaseTimeout: 20 }';
  for (const [line, main, parts = {}] of [
    ['main() to return, after 20 ms.', `${STOP} await told()`],
    [
      'the services to open, after 20 ms. Still opening: db, EntryScript.',
      '',
      { open: 'process.kill(process.pid); await told()' },
    ],
    [
      'the tasks to end, after 20 ms. These are running: mailer.',
      `runTask(context, 'mailer', told); ${STOP}`,
    ],
    ['onError, after 20 ms.', `${STOP} throw 1`, { options: options.replace('}', ', onError: told }') }],
    [
      'the release of db, after 3000 ms.',
      STOP,
      { release: 'await told()', options: '{ releaseTimeout: Infinity }' },
    ],
  ]) {
    it(line.replace(/,.*/, ''), async () => {
      const run = startScript(program(main, { before, options, ...parts }));
      await run.waitFor(/Still waiting.*\n/, 'stderr');
      run.child.stdin.end();
      expect(lines((await run.done).stderr).filter(it => it.startsWith('Still'))).to.deep.equal([
        `Still waiting for ${line}`,
      ]);
    });
  }
});

describe('a service that is still opening at the deadline', () => {
  it('is named with the option that gives it more time', async () => {
    const { stderr } = await runScript(`import { lazy } from 'mainwire';
      export default launch(wire().factory('db', [], () => new Promise(() => {}))
        .factory('main', [lazy('db')], db => ({ async main(argv, context) { db(); ${STOP} } })), 'main', { stopTimeout: 20 });`);
    expect(stderr).to.equal(
      'Could not release db: it did not finish opening within the stopTimeout of 20 ms.\n',
    );
  });
});
