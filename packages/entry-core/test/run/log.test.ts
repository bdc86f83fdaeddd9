import { expect } from 'chai';
import { lines } from '../../../../test/helpers/process.js';
import { runScript, specifierOf, startScript } from '../../../../test/helpers/sandbox.js';
import { program } from './program.js';

const before = `import { requestStop, runTask } from 'mainwire';
  const log = ({ error, ...event }) => console.log(JSON.stringify({ ...event, error: error?.message }));`;
const SERVE = 'await context.untilStopped();';
const STOP = `const stopped = context.untilStopped(); process.kill(process.pid); await stopped;`;

async function logged(main, { options = '', ...parts } = {}) {
  const { code, signal, stdout, stderr } = await runScript(
    program(main, { before, options: `{ log, ${options} }`, ...parts }),
  );
  const events = lines(stdout).map(line => JSON.parse(line));
  return { end: signal ?? code, stderr, events, ofType: type => events.filter(event => event.type === type) };
}

describe('log', () => {
  it('tells the life of a run that a signal stops', async () => {
    const { end, stderr, events } = await logged(STOP);
    const timeless = events.map(({ ms, message, ...event }) => ({
      ...event,
      message: ms === undefined ? message : message.replace(ms.toFixed(1), 'N'),
    }));
    expect([end, stderr]).to.deep.equal([0, 'released\n']);
    expect(timeless).to.deep.equal([
      { type: 'opened', level: 'debug', name: 'db', message: 'opened db in N ms' },
      { type: 'opened', level: 'debug', name: 'EntryScript', message: 'opened EntryScript in N ms' },
      { type: 'started', level: 'info', message: 'started in N ms' },
      { type: 'stopping', level: 'info', cause: 'SIGTERM', message: 'stopping (SIGTERM)' },
      { type: 'released', level: 'debug', name: 'db', message: 'released db in N ms' },
      { type: 'ended', level: 'info', exitCode: 0, message: 'ended with the exit code 0' },
    ]);
  });

  const FAIL = "throw new Error('no')";
  for (const [what, main, parts, details] of [
    ['an error of main', FAIL, {}, { error: 'no' }],
    ['an uncaught error', `setTimeout(() => { ${FAIL} }); ${SERVE}`, {}, { error: 'no' }],
    ['a service that fails to open', '', { open: FAIL }, { name: 'db', error: 'no' }],
    ['a failed release', '', { release: FAIL }, { name: 'db', error: 'no' }],
    [
      'a release that takes too long',
      STOP,
      { release: 'await hang()', options: 'releaseTimeout: 10' },
      { name: 'db' },
    ],
    [
      'a failed task',
      `runTask(context, 'mailer', () => { ${FAIL} }); ${SERVE}`,
      {},
      { name: 'mailer', error: 'no' },
    ],
    [
      'a task that takes too long',
      "runTask(context, 'mailer', hang)",
      { options: 'stopTimeout: 10' },
      { name: 'mailer' },
    ],
    ['a main that takes too long', `${STOP} await hang()`, { options: 'stopTimeout: 10' }, {}],
    ['a process.exit()', 'process.exit(4)', {}, {}],
    [
      'what holds the process open',
      `hang(); ${STOP}`,
      { options: 'releaseTimeout: 200' },
      { type: 'warning', level: 'warn' },
    ],
  ]) {
    it(`gets an event in place of the line for ${what}`, async () => {
      const [plain, { end, stderr, events, ofType }] = await Promise.all([
        runScript(program(main, { before, ...parts, options: `{ ${parts.options ?? ''} }` })),
        logged(main, parts),
      ]);
      const [{ message, ...event }, ...others] = events.filter(
        ({ level }) => level === 'warn' || level === 'error',
      );
      const ownLines = text => lines(text).filter(line => line !== 'released');
      expect([event, ...others]).to.deep.equal([{ type: 'failed', level: 'error', ...details }]);
      expect([end, lines(message)[0], ownLines(stderr)]).to.deep.equal([
        plain.signal ?? plain.code,
        ownLines(plain.stderr)[0],
        [],
      ]);
      expect(ofType('ended').map(it => it.exitCode)).to.deep.equal([plain.code ?? 143]);
    });
  }

  it('does not call a service released whose release has failed', async () => {
    expect((await logged('', { release: FAIL })).ofType('released')).to.deep.equal([]);
  });

  it("leaves an ExitError's message on stderr, and an error to onError", async () => {
    const results = [
      await logged("throw new ExitError('Bad input.', 3)"),
      await logged(FAIL, { options: 'onError: error => console.error(error.message)' }),
    ];
    expect(results.map(({ end, stderr, ofType }) => [end, stderr, ofType('failed')])).to.deep.equal([
      [3, 'Bad input.\nreleased\n', []],
      [1, 'no\nreleased\n', []],
    ]);
  });

  for (const [how, log] of Object.entries({
    throws: '() => { throw new Error("full"); }',
    rejects: 'async () => { throw new Error("full"); }',
  })) {
    it(`leaves the line to stderr if it ${how}, and the run goes on`, async () => {
      const { code, stderr } = await runScript(program('return 300', { options: `{ log: ${log} }` }));
      expect([code, ...lines(stderr)]).to.have.members([
        1,
        'log() failed on the event "opened": full',
        '300 is not an exit code. Use an integer from 0 to 255.',
        'released',
      ]);
    });
  }

  it('gives pino every event up to the last, and nothing of the context', async () => {
    const withPino = `import pino from ${specifierOf('pino')}; const logger = pino();`;
    const options = '{ log: event => logger[event.level](event, event.message) }';
    const { stdout } = await runScript(
      program('process.kill(process.pid); await hang()', { before: withPino, options }),
    );
    expect(lines(stdout).map(line => JSON.parse(line).type)).to.have.members([
      'started',
      'stopping',
      'ended',
    ]);
    expect(stdout).not.to.contain('argv');
  });

  it('keeps an event whose write is still under way when the process dies of the signal', async () => {
    // The only thread is busy when the write comes.
    const before = `import { pbkdf2 } from 'node:crypto'; import { write } from 'node:fs';
      const writeLate = text => (pbkdf2('', '', 3000, 32, 'sha256', Object), write(1, text, Object));`;
    const options = "{ log: ({ type }) => type === 'ended' && process.on('exit', () => writeLate(type)) }";
    const source = program('process.kill(process.pid); await hang()', { before, options });
    expect(await runScript(source, [], { env: { UV_THREADPOOL_SIZE: '1' } })).to.include({
      signal: 'SIGTERM',
      stdout: 'ended',
    });
  });

  it('must be a function', async () => {
    expect((await runScript(program('', { options: '{ log: console }' }))).stderr).to.contain(
      'log must be a function',
    );
  });
});

describe('requestStop', () => {
  const LATER = 'setTimeout(requestStop, 1, context);';
  for (const [what, main, expected, options = ''] of [
    ["main's own code", `${LATER} ${SERVE} return 3`, 3],
    [
      'the code of a main that asks, and then waits',
      `requestStop(context); ${SERVE} await sleep(20); return 3`,
      3,
    ],
    ['0 if main returns nothing', `runTask(context, 'watchdog', () => requestStop(context)); ${SERVE}`, 0],
    ['0 if main rejects with the abort', `${LATER} ${SERVE} context.signal.throwIfAborted()`, 0],
    ['0 if main cannot hear', `${LATER} await hang()`, 0],
    ['1 if main takes too long', `${LATER} ${SERVE} await hang()`, 1, 'stopTimeout: 10'],
  ]) {
    it(`releases, and ends the process with ${what}`, async () => {
      const { end, stderr, ofType } = await logged(main, { options });
      expect([end, stderr, ofType('stopping').map(it => it.cause)]).to.deep.equal([
        expected,
        'released\n',
        ['request'],
      ]);
    });
  }

  it('during the start keeps main from being called', async () => {
    const { end, stderr } = await logged("console.error('main')", { open: 'requestStop(context)' });
    expect([end, stderr]).to.deep.equal([0, 'released\n']);
  });

  it('does not make a second signal of the first', async () => {
    const main = `requestStop(context); ${SERVE} const timer = setInterval(() => {}, 1000);
      await new Promise(go => { process.once('SIGTERM', go); console.log('ready'); }); clearInterval(timer)`;
    const run = startScript(program(main, { before }));
    await run.waitFor(/ready/);
    run.child.kill();
    expect(await run.done).to.deep.include({ code: 0, stderr: 'released\n' });
  });
});
