import { expect } from 'chai';
import { EntryScript, launch, wire } from 'mainwire';
import { checkEntry, runEntry } from 'mainwire/testing';
import { usage } from 'mainwire/usage';
import sinon from 'sinon';
import { NOTES, SHRINK } from './documents.js';

describe('launch with usage', () => {
  for (const [argv, expected] of [
    [['--help'], { exitCode: 0, stdout: `${SHRINK.trim()}\n`, stderr: '', error: undefined }],
    [['--version'], { exitCode: 0, stdout: '1.2.0\n', stderr: '' }],
    [
      ['--jbos'],
      {
        exitCode: 64,
        stdout: '',
        stderr: 'Unknown option "--jbos". Did you mean --jobs?\nRun with --help to see the usage.\n',
      },
    ],
  ]) {
    it(`ends ${argv} before the container is loaded`, async () => {
      const load = sinon.spy();
      expect(
        await runEntry(launch(load, EntryScript, { usage: usage(SHRINK, { version: '1.2.0' }) }), { argv }),
      ).to.include(expected);
      expect(load.called).to.equal(false);
    });
  }

  describe('and a map of commands', () => {
    const cli = usage(NOTES);
    const command = name =>
      sinon.spy(() => ({ main: (argv, { stdout }) => void stdout.write(`${name}: ${argv}`) }));
    const setUp = () => {
      const [add, list] = [command('adding'), command('listing')];
      return { add, list, app: wire().factory('adder', [], add).factory('lister', [], list) };
    };
    const map = { add: 'adder', list: 'lister' };

    it("builds only the chosen command's services, and gives it the whole argv", async () => {
      const { app, add } = setUp();
      expect((await runEntry(launch(app, map, { usage: cli }), { argv: ['-v', 'list'] })).stdout).to.equal(
        'listing: -v,list',
      );
      expect(add.called).to.equal(false);
    });

    it('lets the first argument choose when there is no usage', async () => {
      const run = (...argv) => runEntry(launch(setUp().app, map), { argv });
      expect((await run('add', 'x')).stdout).to.equal('adding: add,x');
      expect(await run()).to.include({
        exitCode: 64,
        stderr: 'A command is needed. The commands are: add, list.\n',
      });
      expect(await run('toString')).to.include({
        exitCode: 64,
        stderr: 'Unknown command "toString". The commands are: add, list.\n',
      });
    });

    it("gives one command's Main from getOriginal", async () => {
      const { app, list } = setUp();
      expect(await launch(app, map).getOriginal('list')).to.equal(list.firstCall.returnValue);
      expect(
        (
          await launch(app, map)
            .getOriginal()
            .catch(error => error)
        ).message,
      ).to.contain('one of the commands: add, list');
    });

    it('reports a command that has no Main', async () => {
      const bin = launch(setUp().app, { add: 'adder' }, { usage: cli });
      const [problem, ...others] = await checkEntry(bin);
      expect([problem.path, others]).to.deep.equal([['list'], []]);
      expect((await runEntry(bin, { argv: ['list'] })).error.message).to.equal(problem.message);
    });
  });
});
