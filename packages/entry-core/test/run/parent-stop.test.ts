import { expect } from 'chai';
import { exec } from '../../../../test/helpers/process.js';
import { RUNTIME, scriptProject, writeFiles } from '../../../../test/helpers/sandbox.js';
import { program } from './program.js';

// The parent is told that it is on Windows once it has started. test/windows has the same on the real Windows build.
const PARENT = `import { fork } from 'node:child_process';
  import { once } from 'node:events';
  import { EntryScript, launch, wire } from 'mainwire';
  const app = wire()
    .factory('child', [], () => fork(process.argv[2]).on('exit', (code, signal) => console.log(code, signal)))
    .factory(EntryScript, ['child'], child => ({
      async main() {
        await once(child, 'message');
        Object.defineProperty(process, 'platform', { value: 'win32' });
        // As there, it cannot be caught.
        child.kill = () => process.kill(child.pid, 'SIGKILL');
      },
    }));
  export default launch(app);`;
const READY = "process.on('message', message => console.log('got', message)); process.send('ready');";

function runWith(main, options?) {
  const cwd = writeFiles(scriptProject(program(main, { options })), {
    'parent.js': PARENT,
    'plain.js': READY,
  });
  return child => exec(RUNTIME, ['parent.js', child], { cwd });
}

describe('a forked child, where SIGTERM cannot be caught', () => {
  it('is asked over its channel, and releases its services', async () => {
    const run = runWith(`${READY} await context.untilStopped()`);
    expect(await run('bin.js')).to.include({ code: 0, stdout: '0 null\n', stderr: 'released\n' });
  });

  it('is killed if it was not launched, or does not stop for SIGTERM', async () => {
    const run = runWith(
      `${READY} await context.untilStopped()`,
      "{ signals: ['SIGINT', 'SIGBREAK', 'SIGINFO'] }",
    );
    for (const child of ['plain.js', 'bin.js'])
      expect(await run(child)).to.include({ code: 0, stdout: 'null SIGKILL\n', stderr: '' });
  });
});
