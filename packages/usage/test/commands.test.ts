import { expect } from 'chai';
import { launch, wire } from 'mainwire';
import { checkEntry, runEntry } from 'mainwire/testing';
import { usage } from 'mainwire/usage';
import { GIT } from './documents.js';
import { thrown, words } from './outcome.js';

for (const strict of [false, true]) {
  describe(`nested commands, ${strict ? 'in' : 'without'} strict mode`, () => {
    const parse = (argv, options = {}, text = GIT) =>
      usage(text, { strict, ...options }).parse(words(argv), { env: {} });
    const said = (...args) => thrown(() => parse(...args)).message.split('\n')[0];

    it('gives the whole command, with the options of its groups', () => {
      expect(parse('-C add remote --scope global add a b -v')).to.deep.include({
        command: 'remote add',
        positionals: ['a', 'b'],
      });
      expect(parse('remote add a b --scope global -C here').options).to.include({
        scope: 'global',
        dir: 'here',
      });
    });

    it('takes the aliases of a command and of a group', () => {
      expect(['remote rm a', 'r remove a'].map(argv => parse(argv).command)).to.deep.equal([
        'remote remove',
        'remote remove',
      ]);
    });

    it('keeps the short name of a global option that a command declares again', () => {
      expect(parse('status -vv').options.verbose).to.equal(strict ? 2 : true);
    });

    for (const [argv, line] of Object.entries({
      remote: 'A command is needed. The commands of remote are: add, remove.',
      'remote remvoe':
        'Unknown command "remvoe". Did you mean remove? The commands of remote are: add, remove.',
      'remote --bogus x add': 'Unknown option "--bogus".',
      'status --scope local': 'Unknown option "--scope".',
      rm: 'Unknown command "rm". The commands are: status, remote.',
      help: 'Usage: git [options] <command>',
      'help remote add': 'Usage: git remote add [--fetch] <name> <url>',
      'remote help rm': 'Usage: git remote remove|rm <name>',
      'remote --help': 'Usage: git remote [options] <command>',
      'help stats': 'Unknown command "stats". Did you mean status? The commands are: status, remote.',
    })) {
      it(`answers ${argv}`, () => expect(said(argv)).to.equal(line));
    }

    it('leaves `help` to a command of that name, and to an operand', () => {
      expect(parse('help', {}, GIT.replaceAll('status', 'help')).command).to.equal('help');
      expect(parse('remote add help b').positionals).to.deep.equal(['help', 'b']);
    });

    it('shows the commands of a group that has no section', () => {
      const text =
        '___ db up _ usage: en ___\nUp\n___ db down _ usage: en ___\nDown\n___ other _ usage: en ___\nOther';
      expect(thrown(() => parse('db --help', {}, text)).message).to.equal('Up\n\nDown');
    });

    it('takes the default command when none is given, with its own options', () => {
      const defaults = { defaultCommand: 'status' };
      expect(parse('', defaults).command).to.equal('status');
      expect(parse('--limit 5 -C a', defaults).options).to.include({ limit: 5, dir: 'a' });
      expect([said('--help', defaults), said('other', defaults), said('remote', defaults)]).to.deep.equal([
        'Usage: git [options] <command>',
        'Unknown command "other". The commands are: status, remote.',
        'A command is needed. The commands of remote are: add, remove.',
      ]);
    });

    it('gives operands to a default command that takes them, but not a mistyped command', () => {
      const defaults = { defaultCommand: 'remote remove' };
      expect(parse('origin', defaults)).to.deep.include({
        command: 'remote remove',
        positionals: ['origin'],
      });
      expect(said('stauts', defaults)).to.contain('Did you mean status?');
    });

    it('leaves everything from the first operand on, with stopAtOperand', () => {
      const text = GIT.replace('<name> <url>', '<name> [<args>...]');
      expect(
        parse('remote -v add --scope global a --help -- -x', { stopAtOperand: true }, text),
      ).to.deep.include({
        command: 'remote add',
        positionals: ['a', '--help', '--', '-x'],
      });
    });
  });
}

describe('commands', () => {
  const app = wire().value('main', { main: argv => argv.length });

  it("are the keys of launch's map, with a usage or without", async () => {
    const map = { status: 'main', 'remote add': 'main' };
    const bin = launch(app, map, { usage: usage(GIT) });
    expect((await runEntry(bin, { argv: words('r add a b') })).exitCode).to.equal(4);
    expect((await checkEntry(bin)).map(({ path }) => path)).to.deep.equal([['remote remove']]);
    expect((await runEntry(launch(app, map), { argv: words('remote add a') })).exitCode).to.equal(3);
  });

  it('are held to the synopsis of their group', () => {
    const cli = usage(GIT.replace('git remote [options]', 'git remote [options] --token <text>'), {
      strict: true,
    });
    expect(() => cli.parse(words('remote rm a'))).to.throw('--token is required.');
    expect(cli.parse(words('remote rm a --token t')).options.token).to.equal('t');
  });

  it('refuse an alias that is taken, and a default that is none', () => {
    expect(() => usage(GIT.replace('remove|rm _', 'remove|add _'))).to.throw(
      SyntaxError,
      'the alias "add" already names a command',
    );
    expect(() => usage(GIT, { defaultCommand: 'remote' })).to.throw(TypeError, "no command 'remote'");
  });

  it('need no document to stop at an operand', () => {
    expect(usage(undefined, { stopAtOperand: true }).parse(words('--a=1 b -c')).positionals).to.deep.equal([
      'b',
      '-c',
    ]);
  });
});
