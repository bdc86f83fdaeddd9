import { expect } from 'chai';
import { usage, UsageError } from 'mainwire/usage';
import { SPACED } from './documents.js';
import { thrown, words } from './outcome.js';

const strict = (text, options = {}) => usage(text, { strict: true, ...options });
const sections = pages =>
  `${Object.entries(pages)
    .map(([command, text]) => `___ ${command && `${command} _ `}usage: en_US ___\n${text}\n`)
    .join('')}___ usage ___`;

describe('an option that a command redefines', () => {
  const text = sections({
    '': 'Usage: x [options] <command>\n\n  -v, --verbose   more\n  -f, --file <path>   which',
    down: 'Usage: x down [options]\n\n  -v, --volumes   delete them\n  -f, --force   now',
  });
  const none = { verbose: false, volumes: false, force: false };

  for (const [argv, options] of [
    ['-v down', { verbose: true }],
    ['down -v', { volumes: true }],
    ['-v down -v', { verbose: true, volumes: true }],
    ['-f a.yml down -f', { file: 'a.yml', force: true }],
    ['-vf down down', { verbose: true, file: 'down' }],
    ['--volumes down', { volumes: true }],
  ]) {
    it(`has the meaning of its place in "${argv}"`, () => {
      for (const cli of [usage(text), strict(text)])
        expect(cli.parse(words(argv)).options).to.deep.equal({ ...none, ...options });
    });
  }
});

describe('"--" in a form', () => {
  for (const [form, argv, operands] of [
    ['[<rev>] [-- <path>...]', '-- a.txt', { path: ['a.txt'] }],
    ['[<rev>] [-- <path>...]', 'HEAD -- a b', { rev: 'HEAD', path: ['a', 'b'] }],
    ['[<rev>] [-- <path>...]', 'HEAD a', { rev: 'HEAD', path: ['a'] }],
    ['[<rev>] [-- <path>...]', '-- -- a', { path: ['--', 'a'] }],
    ['[<rev>] [-- <path>...]', 'HEAD --', { rev: 'HEAD', path: [] }],
    ['<a> <b> [-- <c>]', '-- x y', { a: 'x', b: 'y' }],
    ['<from>... -- <to>...', 'a -- b c', { from: ['a'], to: ['b', 'c'] }],
    ['[<rev>] [--] [<path>...]', '-- a b', { rev: 'a', path: ['b'] }],
  ]) {
    it(`reads "${argv}" by ${form}`, () =>
      expect(strict(`Usage: x ${form}`).parse(words(argv)).operands).to.deep.equal(operands));
  }

  for (const [form, argv, message] of [
    ['<a> -- <b>', '-- x', '<a> is required before --.'],
    ['[<a>] [-- <b>]', 'x -- y z', 'Unexpected operand "z".'],
  ]) {
    it(`refuses "${argv}" by ${form}`, () =>
      expect(thrown(() => strict(`Usage: x ${form}`).parse(words(argv))).message).to.contain(message));
  }
});

describe('settings that list commands', () => {
  const text = sections({
    '': 'Usage: x <command>',
    exec: 'Usage: x exec <service> <word>...',
    up: 'Usage: x up [--dry-run] <service>',
    'stash push': 'Usage: x stash push [-m <text>]',
    'stash pop': 'Usage: x stash pop',
  });

  it('stop at the first operand of those commands only', () => {
    const cli = strict(text, { stopAtOperand: ['exec'] });
    expect(cli.parse(words('exec web grep -v foo')).operands.word).to.deep.equal(['grep', '-v', 'foo']);
    expect(cli.parse(words('up web --dry-run')).options).to.deep.equal({ dryRun: true });
  });

  it('give each group a default', () => {
    const cli = strict(text, { defaultCommand: ['up', 'stash push'] });
    const commands = ['web', 'stash', 'stash -m a', 'stash pop'].map(argv => cli.parse(words(argv)).command);
    expect(commands).to.deep.equal(['up', 'stash push', 'stash push', 'stash pop']);
    expect(thrown(() => cli.parse(words('stash pip')))).to.be.instanceOf(UsageError);
  });

  it('refuse an unknown command, and two defaults for one group', () => {
    expect(() => strict(text, { stopAtOperand: ['exce'] })).to.throw("'exce'");
    expect(() => strict(text, { defaultCommand: ['stash psh'] })).to.throw("'stash psh'");
    expect(() => strict(text, { defaultCommand: ['stash push', 'stash pop'] })).to.throw('for one group');
  });
});

describe('the environment', () => {
  const optionsOf = (text, argv, env) => strict(text).parse(words(argv), { env }).options;

  it('gives way to an alternative that is typed', () => {
    const text = 'Usage: x [--mem | --pg <url>]\n\n  --pg <url>   where (env: PG)';
    expect(optionsOf(text, '--mem', { PG: 'u' })).to.deep.equal({ mem: true });
    expect(optionsOf(text, '', { PG: 'u' })).to.deep.equal({ mem: false, pg: 'u' });
  });

  for (const [written, env, value] of [
    ['$NAME.log', { NAME: 'app' }, 'app.log'],
    ['max(a)', {}, 'max(a)'],
    ['$HOME/.cache', { HOME: '/home/a', USERPROFILE: 'C:\\a' }, '/home/a/.cache'],
    ['$HOME/.cache', { USERPROFILE: 'C:\\a' }, 'C:\\a/.cache'],
  ]) {
    it(`gives ${value} for the default ${written}`, () =>
      expect(optionsOf(`Usage: x [options]\n\n  --to <a>   (default: ${written})`, '', env).to).to.equal(
        value,
      ));
  }
});

describe('spaces in a help text', () => {
  for (const [name, space] of [
    ['plain', ' '],
    ['no-break', '\u00a0'],
    ['narrow no-break', '\u202f'],
  ]) {
    it(`change nothing where they are ${name}`, () => {
      const cli = strict(SPACED.replaceAll(/(?<![ a]) (?=[:|)])|(?<=\(|png \|) /g, space));
      expect(cli.parse(['a.png'], { env: { LEVEL: '2' } })).to.deep.include({
        options: { jobs: 4, level: 2, title: 'a | b' },
        operands: { image: 'a.png' },
      });
      for (const argv of ['--format gif a', '--side c a'])
        expect(thrown(() => cli.parse(words(argv))).message).to.match(/png.*webp|\ba\b.*\bb\b/);
    });
  }

  it('do not keep a text from loading whose spaced remark is faulty', () => {
    expect(usage('  --jobs <int>   ( default : many )').parse([]).options).to.deep.equal({});
  });
});
