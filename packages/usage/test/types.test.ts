import { expect } from 'chai';
import fc from 'fast-check';
import { compile, COMPILERS, SAME } from '../../../test/helpers/compile.js';
import { commandsOf } from '../src/model.js';
import { Scope } from '../src/parse/scope.js';
import { readText } from '../src/read/read-text.js';
import { helpText } from './arbitrary.js';
import * as documents from './documents.js';

const PRELUDE = `import { EntryScript, launch, wire } from 'mainwire';\nimport { usage } from 'mainwire/usage';${SAME}\n`;
const cliOf = text => `usage(${JSON.stringify(text)})`;

/** The type that the run-time reader's model calls for. */
function typeByModel(model) {
  const fieldOf = ({ key, arity, kind, repeats, isRequired, fallback }) => {
    if (arity === 'flag') return `${JSON.stringify(key)}: boolean`;
    const plain = Array.isArray(kind)
      ? kind.map(it => JSON.stringify(it)).join(' | ')
      : kind === 'text'
        ? 'string'
        : 'number';
    const value = arity === 'optional value' ? `${plain} | true` : plain;
    const isAlwaysSet = repeats || isRequired || (fallback && !fallback.variable);
    return `${JSON.stringify(key)}${isAlwaysSet ? '' : '?'}: ${repeats ? `(${value})[]` : value}`;
  };
  const resultOf = command =>
    `{ command: ${JSON.stringify(command)}; options: { ${new Scope(model, command).options.map(fieldOf).join('; ')} }; positionals: string[] }`;
  return commandsOf(model).map(resultOf).join(' | ') || resultOf(undefined);
}

function agreement(text) {
  try {
    return `{ const result = ${cliOf(text)}.parse([]); same<typeof result, ${typeByModel(readText(text))}>(true); }`;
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

const WIRED = `
  const cli = ${cliOf(documents.NOTES)};
  class Add { main() {} }
  const app = wire().class(Add).class(EntryScript, Add);`;

const FILES = {
  'agreement.ts': AGREEMENTS.join('\n'),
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

for (const [version, compiler] of Object.entries(COMPILERS)) {
  describe(`the types of usage, on TypeScript ${version}`, () => {
    let messages;
    before(async () => {
      messages = await compile(
        compiler,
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
    });

    it('are exact for a literal text, and loose for any other', () => {
      expect(messages[''] + messages['contract.ts'] + messages['loose.ts']).to.equal('');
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
}
