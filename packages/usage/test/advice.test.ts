import { join } from 'node:path';
import { expect } from 'chai';
import { command, launch, wire } from 'mainwire';
import { checkEntry } from 'mainwire/testing';
import { usage } from 'mainwire/usage';
import { emptyFolder, writeFiles } from '../../../test/helpers/sandbox.js';
import { words } from './outcome.js';

const load = text =>
  text.startsWith('# ')
    ? usage.fromFile(join(writeFiles(emptyFolder(), { 'x.md': text }), 'x.md'), { strict: true })
    : usage(text, { strict: true });
const warningsOf = async text =>
  (await checkEntry(launch(wire(), [command(load(text), [], Object)]), { strict: true })).map(
    it => it.message,
  );

const help = (lines, form = '[options]') => `Usage: x ${form}\n\nOptions:\n  ${lines}\n`;
const under = (heading, lines, form) =>
  `${help('--port <int>  where (env: PORT)', form)}\n${heading}\n  ${lines}\n`;
const manual = options => `# x\n\n## SYNOPSIS\n\nx [options]\n\n## OPTIONS\n\n${options}\n`;

// An edit takes what it writes from the warning, so that the advice is what is tested.
const put = (old, advice) => (text, warning) => {
  const [, spelling] = advice.exec(warning) ?? expect.fail(`${advice} is not in: ${warning}`);
  return text.replaceAll(old ?? /"(.*)" is not read/.exec(warning)[1], match =>
    spelling.replace(/^(?=\()/, match ? '' : ' '),
  );
};
const MARKS = /Write ((?:\(env: \w+\) )?\((?:default|env|required).*?\))(?=[., ])/;
const PLACEHOLDER = /Write (\S*<\S+>\]?(?:\.\.\.)?)/;
const mark = put(undefined, MARKS);
const inHeading = put(/(?<=^### .*)$/gm, new RegExp(`${MARKS.source} in its heading`));
const placeholder = old => put(old, PLACEHOLDER);
const reword = old => put(old, /write "(.*?)"(?:\.| in)/);
const oneOf = (text, warning) => {
  const [, now, before] = /write "(.*)" in place of "(.*)"/.exec(warning);
  return text.replace(before, now);
};
const told = (advice, old, now) => (text, warning) => {
  expect(warning).to.contain(advice);
  return text.replace(old, now);
};

const ENV = { HOME: '/home/a', JOBS: '7' };
const refuses = /must be one of/;

/** A text, an edit for each warning in turn, and what some calls then give. */
const CASES = {
  'a number': [help('--n <int>  Defaults to 4.'), [mark], { '': { n: 4 } }],
  'a number in a remark': [help('--n <int>  (1-8, default 4)'), [mark], { '': { n: 4 } }],
  'a number with a unit': [help('--n <int>  seconds. Defaults to 30s'), [mark], { '': { n: 30 } }],
  'a number in groups': [help('--n <int>  Defaults to 10,000.'), [mark], { '': { n: 10000 } }],
  'a number in backticks': [help('--n <int>  Defaults to `4`.'), [mark], { '': { n: 4 } }],
  'a fraction for an integer': [
    help('--n <int>  Defaults to 1.5s'),
    [(text, warning) => put('<int>', /and (\S+) as its placeholder/)(mark(text, warning), warning)],
    { '': { n: 1.5 } },
  ],
  'a count': [help('-v...  louder, 1 by default'), [mark], { '': { v: 1 } }],
  'a word': [help('--at <ref>  Defaults to main.'), [mark], { '': { at: 'main' } }],
  'a word that describes': [
    help('--at <name>  Defaults to hostname.'),
    [reword()],
    { '': { at: undefined } },
  ],
  'several words': [help('--at <text>  Defaults to `a (b)`.'), [mark], { '': { at: 'a (b)' } }],
  'a choice in capitals': [help('--as <png|webp>  Defaults to PNG.'), [mark], { '': { as: 'png' } }],
  'a list': [help('--tag <t>...  Defaults to a, b and c.'), [mark], { '': { tag: ['a', 'b', 'c'] } }],
  'a path at home': [help('--at <dir>  Defaults to ~/.x.'), [mark], { '': { at: '/home/a/.x' } }],
  'a variable in backticks': [help('--n <int>  Defaults to `$JOBS`.'), [mark], { '': { n: 7 } }],
  'an optional value': [help('--color[=WHEN]  defaults to auto'), [mark], { '': { color: 'auto' } }],
  'what a bare option means': [
    help('--color[=WHEN]  defaults to always'),
    [reword()],
    { '': { color: undefined } },
  ],
  'a flag that is true': [help('--color  paint, default is true'), [mark], { '': { color: true } }],
  'a flag that is on': [
    help('--color  paint (on by default)'),
    [mark],
    { '': { color: true }, '--no-color': { color: false } },
  ],
  'a pair that is enabled': [
    help('--[no-]color  Paint. Enabled by default.'),
    [mark],
    { '': { color: true } },
  ],
  braces: [
    help('--at <dir>  (default: ${HOME}/.x)'),
    [put(/\(default.*/g, MARKS)],
    { '': { at: '/home/a/.x' } },
  ],
  'braces in quotes': [
    help('--at <dir>  (default: "${HOME}")'),
    [put(/\(default.*/g, MARKS)],
    { '': { at: '/home/a' } },
  ],
  'braces with a default': [
    help('--a <x>  (default: ${JOBS:-2})\n  --b <x>  (default: ${UNSET:-2})'),
    [put('(default: ${JOBS:-2})', MARKS), put('(default: ${UNSET:-2})', MARKS)],
    { '': { a: '7', b: '2' } },
  ],
  'braces in the middle': [
    help('--at <dir>  (default: /tmp/${USER})'),
    [reword(/\(default.*/g)],
    { '': { at: undefined } },
  ],
  'a variable': [help('--n <int>  [$JOBS]'), [mark], { '': { n: 7 } }],
  'a required option': [help('--n <int>  (required; see docs)'), [mark], { '': /--n is required/ }],

  'a type': [help('--n <integer>  how many'), [placeholder()], { '--n 2': { n: 2 } }],
  'a type that repeats': [
    help('--n <float...>  how much'),
    [placeholder('<float...>')],
    { '--n .5': { n: [0.5] } },
  ],
  'an optional type': [
    help('--n[=integer]  how many'),
    [placeholder('[=integer]')],
    { '--n': { n: true }, '--n=2': { n: 2 } },
  ],
  'a type and a unit': [help('--n <n:int>  Defaults to 30s.'), [mark, placeholder()], { '': { n: 30 } }],
  'named choices that the synopsis repeats': [
    help('--as <as:a|b>  what', '--as <as:a|b>'),
    [put(undefined, /Write (\S+), in the synopsis too/)],
    { '--as a': { as: 'a' } },
  ],
  'a bracket that begins the description': [
    help('--fast [very-new] go faster'),
    [told('write (very-new), after two spaces', ' [very-new]', '  (very-new)')],
    { '--fast': { fast: true } },
  ],
  'a bracket that is the value': [
    help('--at [dir] where'),
    [told('put two spaces after it', '] ', ']  ')],
    { '--at a': { at: 'a' } },
  ],

  "commander's choices": [
    help('--as <type>  what (choices: "png",\n      "webp", default: "png", env: AS)'),
    [placeholder('<type>')],
    { '': { as: 'png' }, '--as webp': { as: 'webp' }, '--as gif': refuses },
  ],
  "yargs' choices": [
    help('--as     what   [array] [choices: 1, 2]'),
    [placeholder(/(?<=--as )/g)],
    { '--as 1 --as 2': { as: ['1', '2'] }, '--as 3': refuses },
  ],
  "clap's choices": [
    help('--as <AS>  what [default: a] [possible values: a, b-c]'),
    [placeholder('<AS>')],
    { '--as b-c': { as: 'b-c' }, '--as d': refuses },
  ],
  "the choices of clap's long help": [
    help(
      '--as <AS>\n      What\n\n      Possible values:\n      - a: one - or so, really\n      - b\n      - c: three\n\n      [default: a]',
    ),
    [placeholder('<AS>')],
    { '--as d': /one of a, b, c,/ },
  ],
  "oclif's choices, broken in a word": [
    help('--as=<option>  what\n      <options: png|we\n      bp>'),
    [placeholder('<option>')],
    { '--as webp': { as: 'webp' }, '--as gif': refuses },
  ],
  'choices and a default in words': [
    help('--as <x>  Possible values: png, gif or webp. Defaults to PNG.'),
    [mark, placeholder('<x>')],
    { '': { as: 'png' }, '--as or': /one of png, gif, webp,/ },
  ],
  'choices that the program checks': [
    help('--as <x>  [possible values: a, b]'),
    [oneOf],
    { '--as a,b': { as: 'a,b' } },
  ],
  'a choice with a space': [help('--as <x>  (choices: "a b", "c")'), [oneOf], { '--as c': { as: 'c' } }],
  'a single choice': [help('--as <x>  [possible values: 1]'), [oneOf], { '--as 1': { as: '1' } }],
  'choices without the default': [
    help('--as <x>  [default: a,b] [possible values: a, b]'),
    [oneOf],
    { '': { as: 'a,b' } },
  ],

  'a mark that is not indented': [
    help('--n <int>  how many\n  (default: 4)'),
    [told('Indent the line', '(default', '  (default')],
    { '': { n: 4 } },
  ],
  'a mark below a paragraph': [
    help('--n <int>  how many\nMore is faster.\n(default: 4)'),
    [told('Move it to the description', /(\nMore.*)\n(.*)/, ' $2$1')],
    { '': { n: 4 } },
  ],
  'a mark in prose': [
    help('--n <int>  how many\n\nNotes:\nIt needs a token (required).'),
    [told('say it without brackets', ' (required)', ', which is required')],
    { '': { n: undefined } },
  ],
  "the default of an option's variable": [
    under('Environment:', 'PORT  where (default: 80)'),
    [put(/(?<=PORT\))/g, new RegExp(`${MARKS.source} on line 4`))],
    { '': { port: 80 } },
  ],
  'the default of an operand': [
    under('Arguments:', 'dir  where (default: "out")', '[<dir>]'),
    [reword(/\(default.*/g)],
    { '': { dir: undefined, port: undefined } },
  ],
  'a required operand': [
    under('Arguments:', '<dir>  where (required)', '[<dir>]'),
    [put('[<dir>]', /Write (\S+) without square brackets/)],
    { '': /<dir> is required/ },
  ],
  'the choices of an operand': [
    under('Arguments:', '[THE_MODE]\n      How\n\n      [possible values: a, b]', '[THE_MODE]'),
    [placeholder(/(?<=x \[)THE_MODE/g)],
    { a: { theMode: 'a' }, c: refuses },
  ],
  "oclif's heading and operand": [
    'USAGE\n  $ x MODE\n\nARGUMENTS\n  MODE  (a|b) how\n',
    [told('without their "$"', 'USAGE\n  $', 'Usage:\n '), placeholder(/(?<=x )MODE/g)],
    { a: { mode: 'a' }, c: refuses },
  ],
  'a list in a text': [
    help('- `--all`: everything'),
    [told('with its names', '- `--all`:', '--all ')],
    { '--all': { all: true } },
  ],

  "a manual's default": [
    manual('### --n <int>\n\nHow long. Defaults to\n30s.'),
    [inHeading],
    { '': { n: 30 } },
  ],
  "a manual's default without a placeholder": [
    manual('### --as\n\nWhat (default: png)'),
    [inHeading],
    { '--as a': { as: 'a' } },
  ],
  "a manual's variable": [manual('### --n <int>\n\nHow many (env: JOBS)'), [inHeading], { '': { n: 7 } }],
  "a manual's choices": [
    manual('### --as <x>\n\nWhat (choices: a, b)'),
    [placeholder('<x>')],
    { '--as c': refuses },
  ],
  "a manual's flag that is on": [
    manual('### --color\n\nPaint (default: true)'),
    [put('--color', /Describe (\S+) in its place, and test options\.noColor/)],
    { '': { noColor: false }, '--no-color': { noColor: true } },
  ],
  "a manual's heading": [
    '# x\n\n### Usage\n\nCall it so:\n\n    x <file>\n',
    [told('"SYNOPSIS" after "##", with only the forms', /### Usage\s+Call it so:/, '## SYNOPSIS')],
    { a: { file: 'a' } },
  ],
  ...Object.fromEntries(
    [
      '- `--all`: everything',
      '* **--all**, -a',
      '| Option | Does |\n| --- | --- |\n| `--all` | everything |',
      '```\n  --all  everything\n```',
    ].map(list => [
      `a manual with ${JSON.stringify(list)}`,
      [manual(list), [put(list, /such as "(.*)"/)], { '--all': { all: true } }],
    ]),
  ),
};

describe('the advice of a check', () => {
  for (const [name, [original, edits, calls]] of Object.entries(CASES)) {
    it(`gives a text that loads and means what was meant, for ${name}`, async () => {
      let text = original;
      for (const edit of edits) {
        const [warning] = await warningsOf(text);
        expect(warning, text).to.be.a('string');
        text = edit(text, warning);
      }
      expect(await warningsOf(text), text).to.deep.equal([]);

      for (const [call, meant] of Object.entries(calls)) {
        const parse = () => load(text).parse(words(call), { env: ENV });
        if (meant instanceof RegExp) expect(parse, text).to.throw(meant);
        else {
          const values = { ...parse().options, ...parse().operands };
          for (const [key, value] of Object.entries(meant)) expect(values[key], text).to.deep.equal(value);
        }
      }
    });
  }

  for (const text of [
    ...[
      '--out <file>  Defaults to stdout',
      '--n <int>  Defaults to unlimited.',
      '--n <int>  Defaults to 4, or 8 on Linux.',
      '--n <integer>  how many (default: auto)',
      '--n <int>  how many (required: no)',
      '--to <dir>  Defaults to --from.',
      '--as <png|webp>  Defaults to auto.',
      '--as <png|webp>  what (choices: "png", "webp")',
      '--as <x>  Possible values: any name that is free.',
      '--n <int>  (possible values: 1-9)',
      '--as <x>  (choices: a, b, ...)',
      '--no-color  no colour (on by default)',
      '--raw  Disable the cache, which is on by default.',
      '--plain  Print plainly. Colour is on by default.',
      '--color  not enabled by default',
      '--color  on by default in a terminal',
      '--color  on by default (default: true)',
      '--name <pattern>  (default: "${name}.log")',
      '--name <pattern>  (default: "${NAME}-${VERSION}.tgz")',
      '--all  which implies:\n      - `--other` of git',
    ].map(line => help(line)),
    under('Environment:', 'LOG_LEVEL  how much (default: info)\n  TOKEN (required)'),
    under('Arguments:', '<dir>  where (required)', '<dir>'),
    under('Arguments:', 'mode  how (choices: "a", "b")', '<mode:a|b>'),
    manual('### --color\n\nPaint (default: false)'),
    manual('### --n <int>\n\nDefaults to the\nnumber of cores.\n\n- `--other` is for git'),
    manual('- `-h`, `--help`: this text\n\n## NOTES\n\n- `--force` is passed to git'),
    manual('- `--all`: everything').replace('[options]', '[--all]'),
  ]) {
    it(`is not given for the sound text ${JSON.stringify(text.split(/OPTIONS|Options:/)[1].trim())}`, async () => {
      expect(await warningsOf(text)).to.deep.equal([]);
    });
  }
});
