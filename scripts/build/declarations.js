import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { ENTRIES } from './bundle.js';

const NAMED = /^(import|export) (type )?\{([^}]*)\} from '([^']+)';$/gm;
const SPECIFIER = /(?<=from '|import\(['"])(@mainwire\/[\w-]+|\.[^'"]+)/g;

/**
 * Emits dist/types. It is CommonJS, which both kinds of module can import, so that there is one copy of each type. It
 * holds only what the entry points lead to, because the rest may need a newer @types/node than a user has.
 */
export function emitDeclarations(root) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });

  const types = join(root, 'dist/types');
  const files = reachable(types);
  rmSync(types, { recursive: true });
  for (const [file, text] of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  writeFileSync(join(types, 'package.json'), '{ "type": "commonjs" }\n');

  for (const name of ENTRIES) {
    const from = `from './types/entries/${name}.js';\n`;
    const text = `export * ${from}${name === 'index' ? `export { EntryScript as default } ${from}` : ''}`;
    for (const extension of ['.d.ts', '.d.cts']) writeFileSync(join(root, 'dist', name + extension), text);
  }
}

/** The text of each file that is needed. The workspace's package names mean nothing once installed. */
function reachable(types) {
  const files = new Map(ENTRIES.map(name => [join(types, `entries/${name}.d.ts`), '']));
  for (const file of files.keys()) {
    const text = readFileSync(file, 'utf8').replace(NAMED, (statement, verb, type = '', names, from) => {
      if (!from.startsWith('@mainwire/')) return statement;
      const line = item =>
        `${verb} ${type}{ ${item} } from '${pathBetween(file, homeOf(types, from, item))}';`;
      return listed(names).map(line).join('\n');
    });
    files.set(file, text);
    for (const [specifier] of text.matchAll(SPECIFIER)) {
      if (!specifier.startsWith('.')) throw new Error(`${file} needs a named import from ${specifier}.`);
      const target = join(dirname(file), specifier).replace(/\.js$/, '.d.ts');
      if (!files.has(target)) files.set(target, '');
    }
  }
  return files;
}

/** The module that a package's index takes this name from. */
function homeOf(types, workspace, item) {
  const index = join(types, 'packages', workspace.slice('@mainwire/'.length), 'src/index.d.ts');
  const nameOf = each => each.replace(/^type | as .*/g, '');
  const [, , , , from] = [...readFileSync(index, 'utf8').matchAll(NAMED)].find(([, , , names]) =>
    listed(names).map(nameOf).includes(nameOf(item)),
  );
  return join(dirname(index), from);
}

function listed(names) {
  return names
    .split(',')
    .map(name => name.trim())
    .filter(Boolean);
}

function pathBetween(file, target) {
  return relative(dirname(file), target).replaceAll(sep, '/');
}
