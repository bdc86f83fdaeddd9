import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { exec } from '../../../../test/helpers/process.js';
import { RUNTIME, scriptProject, startScript } from '../../../../test/helpers/sandbox.js';
import { program } from './program.js';

const MEGABYTES = 8 * 2 ** 20;
const FLOOD = `context.stdout.write('x'.repeat(${MEGABYTES}));`;

// The time limit is for a program that fails the test by never ending: killing the shell would leave it running.
const shell = (source, command) =>
  exec(
    'bash',
    ['-o', 'pipefail', '-c', command.replace('BIN', `perl -e 'alarm 40; exec @ARGV' "${RUNTIME}" bin.js`)],
    {
      cwd: scriptProject(source),
    },
  );

describe('output', () => {
  for (const [how, main] of Object.entries({
    'console.log in a loop': 'for (;;) { console.log("line\\n".repeat(1000)); await sleep(1); }',
    'a main that hears the stop':
      'while (!context.signal.aborted) { context.stdout.write("line\\n"); await sleep(1); }',
    'a pipeline': `const { pipeline } = await import('node:stream/promises');
      context.signal; await pipeline(function* () { for (;;) yield 'line\\n'; }, context.stdout)`,
    'a main that has already returned': `console.log('line'); ${FLOOD}`,
  })) {
    it(`exits 141 in silence when \`head\` closes the pipe of ${how}`, async () => {
      expect(await shell(program(main), 'BIN | head -n 1')).to.include({
        code: 141,
        stdout: 'line\n',
        stderr: 'released\n',
      });
    });
  }

  it('fails when what console.log prints cannot be written', async function () {
    if (!existsSync('/dev/full')) this.skip();
    const { code, stderr } = await shell(program('console.log("result")'), 'BIN > /dev/full');
    expect(code).to.equal(1);
    expect(stderr).to.contain('ENOSPC');
  });

  it('still releases, and exits 1, when the error itself cannot be written', async function () {
    if (!existsSync('/dev/full')) this.skip();
    const source = program('throw new Error("no")', { release: 'console.log("flushed")' });
    expect(await shell(source, 'BIN 2> /dev/full')).to.include({ code: 1, stdout: 'flushed\n' });
  });

  it('writes what main has left corked, or has ended', async () => {
    for (const main of [`context.stdout.cork(); ${FLOOD}`, `${FLOOD} context.stdout.end()`]) {
      const { code, stdout } = await startScript(program(main)).done;
      expect([code, stdout.length]).to.deep.equal([0, MEGABYTES]);
    }
  });

  for (const [cause, main, end] of [
    ['a signal', 'process.kill(process.pid); await hang()', 'SIGTERM'],
    ['an uncaught error', 'setTimeout(() => { throw 1; }); await hang()', 1],
    ['an error', 'hang(); throw 1', 1],
  ]) {
    it(`gives megabytes to a slow reader before ${cause} ends the process`, async () => {
      const run = startScript(program(FLOOD + main));
      run.child.stdout.pause();
      await run.waitFor(/released/, 'stderr');
      run.child.stdout
        .on('data', () => setTimeout(() => run.child.stdout.resume(), 2) && run.child.stdout.pause())
        .resume();
      const { code, signal, stdout } = await run.done;
      expect([signal ?? code, stdout.length]).to.deep.equal([end, MEGABYTES]);
    });
  }

  it('does not wait for ever for a reader that is stuck, nor call that a success', async () => {
    const main = `${FLOOD} process.kill(process.pid); await context.untilStopped()`;
    const run = startScript(program(main, { options: '{ stopTimeout: 200, releaseTimeout: 200 }' }));
    run.child.stdout.pause();
    run.child.on('exit', () => run.child.stdout.resume());
    expect((await run.done).code).to.equal(1);
  });
});
