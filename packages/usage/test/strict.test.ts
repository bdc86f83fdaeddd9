import { join } from 'node:path';
import { expect } from 'chai';
import { usage, UsageError } from 'mainwire/usage';
import { emptyFolder, writeFiles } from '../../../test/helpers/sandbox.js';
import { thrown, words } from './outcome.js';

const strict = text => usage(text, { strict: true });
const parse = (text, argv, env = {}) => strict(`Usage: tool ${text}`).parse(words(argv), { env });

describe('strict mode', () => {
  for (const [synopsis, argv, operands, options = {}] of [
    ['<source>... <dest-dir>', 'a b c', { source: ['a', 'b'], destDir: 'c' }],
    ['[<host>] <path>', 'a', { path: 'a' }],
    ['[<host>] <path>', 'a b', { host: 'a', path: 'b' }],
    ['SOURCE [DEST_DIR]...', '1.10', { source: '1.10', destDir: [] }],
    ['<port:int> <x:number> <format:png|webp>', '80 -1.5 png', { port: 80, x: -1.5, format: 'png' }],
    ['(<port:int> | <socket>)', 'a.sock', { socket: 'a.sock' }],
    ['(<key> <value>)...', 'a 1 b 2', { key: ['a', 'b'], value: ['1', '2'] }],
    ['[<constructor>]', '', { constructor: undefined }],
    ['[--] <files...>', '-- -a', { files: ['-a'] }],
    ['--to <host> [-q] [--jobs=<int>]', '--to a --jobs 2', {}, { to: 'a', q: false, jobs: 2 }],
    ['--force <file>\n\n  --force   really', '--force a', { file: 'a' }, { force: true }],
    ['--to <host>\n\n  --to <host>   where (default: here)', '', {}, { to: 'here' }],
    ['(--json | --yaml)', '--yaml', {}, { json: false, yaml: true }],
    ['[--json | --yaml]', '--json --no-json --yaml', {}, { json: false, yaml: true }],
    ['[--tag <name>]... [-x]...', '--tag a -xx --tag b', {}, { tag: ['a', 'b'], x: 2 }],
    ['<file>\n       tool --list', '--list', {}, { list: true }],
    ['[-q]\n            --to HOST\n            [<file>]', '--to a b', { file: 'b' }, { q: false, to: 'a' }],
    ['[options]\n  -v, --verbose...   more', '-vv --verbose', {}, { verbose: 3 }],
    ['[options]\n  -v, --verbose...   more (default: 1)', '', {}, { verbose: 1 }],
    ['[options]\n  -v, --verbose...   more', '-vv --no-verbose', {}, { verbose: 0 }],
    ['[options]\n  --color   on (default: true)\n  -C, --no-color   off', '-C', {}, { color: false }],
    ['[--color | --no-color]', '--color', {}, { color: true }],
    ['[options]\n  --no-cache   off', '--no-cache', {}, { noCache: true }],
    ['[options]\n  --in <dir>   where (default: "my files")', '', {}, { in: 'my files' }],
  ]) {
    it(`reads ${JSON.stringify(argv)} by ${JSON.stringify(synopsis)}`, () => {
      const result = parse(synopsis, argv);
      expect([result.operands, result.options]).to.deep.equal([operands, options]);
    });
  }

  it('keeps the positionals, as text', () =>
    expect(parse('<n:int>', '007').positionals).to.deep.equal(['007']));

  it('lets the environment turn a flag off through its --no-x', () => {
    const text = '[options]\n  --color   on (default: true)\n  --no-color   off (env: NO_COLOR)';
    expect(['', '--color'].map(argv => parse(text, argv, { NO_COLOR: '1' }).options.color)).to.deep.equal([
      false,
      true,
    ]);
  });

  it('answers -h that only the synopsis names', () => {
    expect(thrown(() => parse('<file>\n       tool -h | --help', '-h')).exitCode).to.equal(0);
  });

  for (const [synopsis, argv, message] of [
    ['[--force] <file>', 'a --force false', 'Unexpected operand "false". A flag takes no value.'],
    [
      '[--dry-run] <file>',
      '-- a --dry-run',
      'Unexpected operand "--dry-run". It is not read as an option, because the options had ended.',
    ],
    ['', 'a', 'Unexpected operand "a".'],
    ['<source>... <dest-dir>', 'a', '<dest-dir> is required.'],
    ['[<host>] <path>', '', '<path> is required.'],
    ['<port:int>', 'http', '<port> must be an integer (of at most 15 digits), not "http".'],
    ['<format:png|webp>', 'wepb', '<format> must be one of png, webp, not "wepb". Did you mean webp?'],
    ['--to <host>', '', '--to is required.'],
    ['[--to <host>]', '--to a --to b', '--to can be given only once.'],
    ['-v -v', '-v', '-v must be given 2 times.'],
    ['(--json | --yaml)', '', 'One of --json, --yaml is required.'],
    ['[--json | --yaml] [-q]', '--yaml -q --json', '--json and --yaml cannot be used together.'],
    ['[(--user <name> --password <text>)]', '--user a', '--password is required.'],
    ['<file>\n       tool --list', '--list a', 'Unexpected operand "a".'],
    [
      '[options] <file>\n       tool --list\n  -q   quiet',
      '--list -q',
      '-q and --list cannot be used together.',
    ],
    ['--to <host>\n       tool --help', '', '--to is required.'],
  ]) {
    it(`refuses ${JSON.stringify(argv)} by ${JSON.stringify(synopsis)}`, () => {
      const error = thrown(() => parse(synopsis, argv));
      expect(error).to.be.instanceOf(UsageError);
      expect(error.message.split('\n')[0]).to.equal(message);
    });
  }

  for (const [text, line, fix] of [
    ['\n--in <dir>   where (default: current directory)', 2, 'put it in quotes'],
    ['--in <dir>   where (default: $DIR or here)', 1, 'is prose'],
    ['--pager   page (default: auto)', 1, 'Write true or false'],
    ['--jobs <int>   how many (default 4)', 1, 'Write (default: 4)'],
    ['-a   all\n-name <text>   who', 2, 'begins like an option, but is none'],
    ['-nv, --no-noise   quiet', 1, 'A short name is one letter'],
    ['--name string who', 1, 'two spaces before the description'],
    ['--point <x> <y>   where', 1, 'neither its one value nor its description'],
    ['--all   every file, as with\n        --none but the other way round', 2, 'begin it with another word'],
    ['Usage: tool add <name>', 1, 'give a command a section of its own'],
    ['Usage: tool <a>\n  Does things.', 2, 'Prose needs a blank line above it'],
    ['Usage: [options] <a>', 1, "begins with the program's name"],
    ['\nUsage: tool [<a>', 2, 'lacks a closing "]"'],
    ['Usage: tool <a>)', 1, 'closes nothing'],
    ['Usage: tool ...', 1, 'nothing before it'],
    ['Usage: tool <host:port>', 1, 'int, number, or choices'],
    ['Usage: tool <a:int> <a>', 1, 'Give it one'],
    ['Usage: tool --a:b', 1, 'which is no option'],
    ['Usage: tool [-a | -b] [-a | -c]', 1, 'Write a form for each way to call'],
    ['Usage: tool (-a <int> <b>)...', 1, 'behind each by itself'],
    ['Usage: tool --all=<x>\n  --all   every', 1, 'Make the two agree'],
    ['Usage: tool --dryRun\n  --dry-run   no', 1, 'both have the key "dryRun"'],
    [`Usage: tool ${'['.repeat(5000)}`, 1, 'too deep'],
  ]) {
    it(`tells the author of ${JSON.stringify(text).slice(0, 60)} the line and the fix`, () => {
      const error = thrown(() => strict(text));
      expect(error).to.be.instanceOf(SyntaxError);
      expect(error.message).to.contain(`Line ${line} of`).and.contain(fix);
    });
  }

  it('takes 200,000 operands, even where they could be shared out in very many ways', () => {
    const many = Array(200_000).fill('a');
    const { operands } = strict('Usage: tool [[<a>...]...]... [<b>...] <c>').parse(many);
    expect([operands.a.length, operands.b, operands.c]).to.deep.equal([199_999, [], 'a']);
    expect(() => strict('Usage: tool (<a>... | <b>...)... <n:int>').parse(many)).to.throw(
      '<n> must be an integer',
    );
  });

  it('does not try every combination of many groups', () => {
    const groups = Array.from({ length: 80 }, (_, n) => `[--a${n} | --b${n} | <c${n}>]`);
    expect(() => parse(groups.join(' '), 'x '.repeat(81))).to.throw('Unexpected operand');
  });

  it('holds for a manual, in which only declared types become numbers', () => {
    const manual =
      '## SYNOPSIS\n`pin` [options] <version>\n## OPTIONS\n### --from VERSION\n### --tries <int>\n';
    const read = text =>
      usage.fromFile(join(writeFiles(emptyFolder(), { 'a.md': text }), 'a.md'), { strict: true });
    expect(read(manual).parse(words('--from 1.10 --tries 2 2.0'))).to.deep.include({
      options: { from: '1.10', tries: 2 },
      operands: { version: '2.0' },
    });
    expect(() => read(`${manual}#### --deep`)).to.throw(SyntaxError, 'Line 6');
    expect(usage(undefined, { strict: true }).parse(['-a', '1.10']).options).to.deep.equal({ a: '1.10' });
  });

  it('leaves unknown keys of the options harmless, and checks its own', () => {
    expect(usage('-a', { colour: 1 }).parse(['x']).positionals).to.deep.equal(['x']);
    expect(() => usage('-a', { strict: 'yes' })).to.throw(TypeError, 'strict must be true or false');
  });
});
