// Describes the public API of the build. Run, it records that in api.txt.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runIfMain } from 'mainwire';
import ts from 'typescript';

const root = join(import.meta.dirname, '../..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export const RECORD = join(root, 'api.txt');

// How a help text becomes a type is held by the tests that compare it with the run-time reader.
const INSIDE_THE_TYPE_READER = /usage\/src\/types\/(?!usage-types|result)/;

/** The names that each entry point exports, and every declaration that those lead to. */
export function readApi() {
  const entries = Object.entries(manifest.exports).filter(([, { types }]) => types);
  const program = ts.createProgram(
    entries.map(([, { types }]) => join(root, types)),
    { module: ts.ModuleKind.NodeNext },
  );
  const checker = program.getTypeChecker();
  const declarations = new Set();

  const follow = symbol => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const { fileName } = node.getSourceFile();
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const isOurs = fileName.includes('/dist/types/') && !INSIDE_THE_TYPE_READER.test(fileName);
      if (!isOurs || !ts.isSourceFile(statement.parent ?? node) || declarations.has(statement)) continue;
      declarations.add(statement);
      visit(statement);
    }
  };
  const visit = node => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) follow(symbol);
    ts.forEachChild(node, visit);
  };

  const exports = entries.map(([path, { types }]) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(join(root, types))),
    );
    symbols.forEach(follow);
    return { specifier: `mainwire${path.slice(1)}`, names: symbols.map(({ name }) => name).sort() };
  });
  const printer = ts.createPrinter({ removeComments: true });
  const print = node =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, '');
  return { exports, declarations: [...declarations].map(print).sort() };
}

export function describeApi() {
  const { exports, declarations } = readApi();
  const help = command =>
    execFileSync(process.execPath, [join(root, manifest.bin.mainwire), ...command, '--help'], {
      encoding: 'utf8',
    });
  const flags = [[], ['run'], ['check'], ['graph'], ['completion']].flatMap(command =>
    help(command).match(/^Usage:.*|(?<=^ +)-.*?(?= {2})/gm),
  );
  return [
    '# The public API. `npm run api` writes this file, and the tests compare it with the build.',
    ...exports.map(({ specifier, names }) => `${specifier}: ${names.join(', ')}`),
    flags.join('\n'),
    ...declarations,
  ]
    .map(part => `${part}\n`)
    .join('\n');
}

runIfMain(() => writeFileSync(RECORD, describeApi()), import.meta);
