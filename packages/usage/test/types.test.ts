import { expect } from 'chai';
import fc from 'fast-check';
import { compile, ON_TYPESCRIPT, SAME } from '../../../test/helpers/compile.js';
import { commandsOf, pathOf } from '../src/commands.js';
import { Scope } from '../src/parse/scope.js';
import { leavesOf, summaryOf } from '../src/pattern.js';
import { readText } from '../src/read/read-text.js';
import { helpText, strictText } from './arbitrary.js';
import * as documents from './documents.js';

const PRELUDE = `import { command, EntryScript, identifier, launch, wire } from 'mainwire';\nimport { usage } from 'mainwire/usage';${SAME}\n`;
const cliOf = text => `usage(${JSON.stringify(text)})`;

/** The type that the run-time reader's model calls for. */
function typeByModel(model) {
  const typeOf = kind =>
    Array.isArray(kind)
      ? kind.map(it => JSON.stringify(it)).join(' | ')
      : kind === 'text'
        ? 'string'
        : 'number';
  const property = (key, isAlwaysSet, repeats, value) =>
    `${JSON.stringify(key)}${isAlwaysSet || repeats ? '' : '?'}: ${repeats ? `(${value})[]` : value}`;

  const optionsOf = command => {
    const scope = new Scope(model, command);
    const pages = pathOf(command).flatMap(name => model.pages.get(name)?.[0] ?? []);
    const isInSynopsis = option =>
      pages
        .slice(pages.findIndex(({ options }) => options.includes(option)))
        .some(({ grammar }) => grammar && summaryOf(grammar, 'options').always.has(option.key));
    return scope.options.map(option => {
      const { key, arity, kind, repeats, isRequired, fallback } = option;
      if (arity === 'flag') return property(key, true, false, repeats ? 'number' : 'boolean');
      const off = !repeats && [...scope.turnsOff.values()].includes(option) ? ' | false' : '';
      const value = `${typeOf(kind)}${arity === 'optional value' ? ' | true' : ''}${off}`;
      return property(
        key,
        isRequired || (fallback && !fallback.variable) || isInSynopsis(option),
        repeats,
        value,
      );
    });
  };
  const operandsOf = grammar => {
    const { some, always, many } = summaryOf(grammar, 'operand');
    const kindOf = key => leavesOf(grammar).find(leaf => leaf.key === key).kind;
    return [...some].map(key => property(key, always.has(key), many.has(key), typeOf(kindOf(key))));
  };
  const resultOf = command => {
    const operands = model.isStrict
      ? `operands: { ${operandsOf(model.pages.get(command)[0].grammar).join('; ')} }`
      : '';
    return `{ command: ${JSON.stringify(command)}; options: { ${optionsOf(command).join('; ')} }; positionals: string[]; ${operands} }`;
  };
  return commandsOf(model).map(resultOf).join(' | ') || resultOf(undefined);
}

function agreement(text, strict?) {
  try {
    const cli = strict === true ? `usage(${JSON.stringify(text)}, { strict: true })` : cliOf(text);
    return `{ const result = ${cli}.parse([]); same<typeof result, ${typeByModel(readText(text, strict === true))}>(true); }`;
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

const count = Number(process.env.MAINWIRE_TEST_DOCUMENTS ?? 500);
const AGREEMENTS = [
  ...Object.values(documents).flatMap(text => [
    text,
    `\uFEFF${text.replaceAll('\n', '\r\n').replaceAll('  ', '\t')}`,
  ]),
  `${'prose\n'.repeat(2000)}--last <int>`,
  ...fc.sample(helpText, { seed: 20261219, numRuns: count }),
].flatMap(agreement);
const STRICT_AGREEMENTS = [
  ...Object.values(documents),
  ...fc.sample(fc.oneof(strictText, strictText, helpText), { seed: 20261219, numRuns: count }),
].flatMap(text => agreement(text, true));

const WIRED = `
  const cli = ${cliOf(documents.NOTES)};
  class Add { main() {} }
  const app = wire().class(Add).class(EntryScript, Add);`;

const HANDLED = `
  import { Container } from 'inversify';
  const git = usage(${JSON.stringify(documents.GIT)}, { strict: true, defaultCommand: ['status', 'remote add'] });
  class Remotes { add(url: string) {} }
  const Url = identifier<string>().named('url');
  const app = wire().class(Remotes);
  export const status = command(git, 'status', [], () => 0);
  export const remove = command(git, 'remote remove', [Url], async (_, url) => same<typeof url, string>(true));
  export const add = command(git, 'remote add', [Remotes], ({ command, operands, context }, remotes) => {
    same<[typeof command, typeof operands, typeof context.argv[0]], ['remote add', { name: string; url: string }, string]>(true);
    remotes.add(operands.url);
  });
  const whole = app.value(Url, '');`;

const REFUSED_COMMANDS = {
  'launch(whole, [status, add]);': 'NoHandlerFor<"remote remove">',
  'launch(new Container(), [status, add]);': 'NoHandlerFor<"remote remove">',
  'launch(whole, [status, add, remove, add]);': 'TwoHandlersFor<"remote add">',
  'launch(app, [status, add, remove]);': 'NothingIsBoundTo<"url">',
  "command(git, 'remote', [], () => 0);": '"remote"',
  "command(git, 'status', [], ({ operands }) => operands.url);": "Property 'url' does not exist",
  "command(git, 'status', [Url], (_, url: number) => 0);": "'string' is not assignable to type 'number'",
  "command(git, 'status', [], () => 'done');": "'string' is not assignable",
};

const FILES = {
  'commands.ts': `${HANDLED}
    export default launch(whole, [status, add, remove], { releaseTimeout: 1 });
    launch(async () => new Container(), [status, add, remove]);
    const copy = command(usage(${JSON.stringify(documents.COPY)}, { strict: true }), [Remotes], ({ operands }) => operands.source.length);
    launch(app, [copy]);
    launch(app, [command(usage.fromFile(''), 'any', [Remotes], ({ options }) => Number(options.any))]);`,
  ...Object.fromEntries(
    Object.keys(REFUSED_COMMANDS).map((code, index) => [`refused-${index}.ts`, HANDLED + code]),
  ),
  'agreement.ts': [...AGREEMENTS, ...STRICT_AGREEMENTS].join('\n'),
  'contract.ts': `
    export const shrink = ${cliOf(documents.SHRINK)};
    const { options } = shrink.parse([]);
    same<typeof options, { jobs: number; format?: 'png' | 'webp'; host: string; exclude: string[]; dryRun: boolean }>(true);
    ${WIRED}
    const result = cli.parse([]);
    if (result.command === 'list') same<typeof result.options.limit, number | undefined>(true);
    const added = cli.command('add').parse([]).options;
    same<typeof added, { verbose: boolean; store: string; tag: string[] }>(true);
    launch(app, EntryScript, { usage: shrink });
    launch(app, EntryScript, { usage: cli });
    launch(app, { add: Add, list: Add }, { usage: cli });
    launch(app, { add: Add }, { usage: usage.fromFile('') });`,
  'strict.ts': `
    export const { operands, options } = usage(${JSON.stringify(documents.COPY)}, { strict: true }).parse([]);
    same<typeof operands, { source: string[]; destDir: string; port?: number; format?: 'png' | 'webp' }>(true);
    same<typeof options, { verbose: number; color: boolean; json: boolean; yaml: boolean; to: string }>(true);
    export const git = usage(${JSON.stringify(documents.GIT)}, { strict: true, defaultCommand: 'status' });
    const added = git.command('remote add').parse([]);
    same<typeof added.operands, { name: string; url: string }>(true);
    class Add { main() {} }
    launch(wire().class(Add), { status: Add, 'remote add': Add, 'remote remove': Add }, { usage: git });
    export const fromFile = usage.fromFile('', { strict: true }).parse([]).operands.any;
    // @ts-expect-error: a group is no command
    usage(${JSON.stringify(documents.GIT)}, { defaultCommand: 'remote' });
    // @ts-expect-error: only strict mode names operands
    usage('Usage: a <b>').parse([]).operands;`,
  'loose.ts': `
    declare const text: string;
    type Value = string | number | boolean;
    for (const cli of [usage(text), usage(\`--jobs <int>  (default: \${text})\`), usage(), usage.fromFile('').command('any')]) {
      const { options, command } = cli.parse([]);
      same<typeof options.jobs, Value | Value[] | undefined>(true);
      same<typeof command, string | undefined>(true);
    }`,
  'control.ts': `${agreement('--jobs <int>')}`.replace('?: number', ': number'),
  'misspelt.ts': `${cliOf(documents.SHRINK)}.parse([]).options.jbos;`,
  'other-command.ts': `${WIRED} cli.command('add').parse([]).options.limit;`,
  'no-command.ts': `${WIRED} cli.command('ad');`,
  'no-main.ts': `${WIRED} launch(app, { add: Add }, { usage: cli });`,
};

describe(`the types of usage, ${ON_TYPESCRIPT}`, () => {
  let messages;
  before(async () => {
    messages = await compile(
      Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, PRELUDE + text])),
    );
  });

  it('agree with the run-time reader, on written and on random documents', () => {
    const sources = (PRELUDE + FILES['agreement.ts']).split('\n');
    const disagreements = messages['agreement.ts'].replaceAll(
      /^agreement\.ts\((\d+)/gm,
      (_, line) => `${sources[line - 1].slice(0, 600)}\n`,
    );
    expect(disagreements).to.equal('');
    expect(messages['control.ts'], 'a wrong type is noticed').to.contain('error TS2345');
    expect(AGREEMENTS.length).to.be.above(count / 2);
    expect(STRICT_AGREEMENTS.length).to.be.above(count / 4);
  });

  it('are exact for a literal text, and loose for any other', () => {
    expect(messages[''] + messages['contract.ts'] + messages['strict.ts'] + messages['loose.ts']).to.equal(
      '',
    );
  });

  it('give a handler the result of its command, and the values of its dependencies', () =>
    expect(messages['commands.ts']).to.equal(''));

  Object.entries(REFUSED_COMMANDS).forEach(([code, text], index) => {
    it(`refuse ${code}`, () => expect(messages[`refused-${index}.ts`]).to.contain(text));
  });

  it('refuse a misspelt option, an option of another command, and a command that is unknown or has no Main', () => {
    expect(messages['misspelt.ts']).to.contain("Property 'jbos' does not exist");
    expect(messages['other-command.ts']).to.contain("Property 'limit' does not exist");
    expect(messages['no-command.ts']).to.contain(
      `'"ad"' is not assignable to parameter of type '"add" | "list"'`,
    );
    expect(messages['no-main.ts']).to.contain('NoMainForCommand<"list">');
  });
});
