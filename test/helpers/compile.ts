import { join } from 'node:path';
import { exec } from './process.js';
import { project, ROOT, tool } from './sandbox.js';

export const COMPILERS = {
  5: tool('typescript-5/bin/tsc'),
  6: join(ROOT, 'node_modules/typescript/bin/tsc'),
  7: tool('typescript-7/bin/tsc'),
};

/** The quickest, unless scripts/test-thorough.js names another. That runs the tests with "on TypeScript" in their names. */
const version = process.env.MAINWIRE_TEST_COMPILER ?? '7';
export const COMPILER = COMPILERS[version];
export const ON_TYPESCRIPT = `on TypeScript ${version}`;

export function runCompiler(args, cwd) {
  return exec(process.execPath, [COMPILER, ...args], { cwd, env: { NODE_V8_COVERAGE: '' } });
}

export const TSCONFIG = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  experimentalDecorators: true,
  declaration: true,
  outDir: 'out',
  rootDir: '.',
};

/** Compiles against the built declarations, and gives the compiler's messages by file. `''` holds the rest. */
export async function compile(files) {
  const cwd = project({
    'tsconfig.json': JSON.stringify({ compilerOptions: TSCONFIG, include: ['*.ts'] }),
    'node_modules/@inversifyjs/strongly-typed': { link: tool('@inversifyjs/strongly-typed') },
    ...files,
  });
  const { code, stdout, stderr } = await runCompiler(['--pretty', 'false'], cwd);
  if (stderr || (code !== 0 && !stdout)) throw new Error(`The compiler crashed: ${stderr}`);

  const messages = Object.fromEntries([...Object.keys(files), ''].map(name => [name, '']));
  for (const message of stdout.split(/^(?=\S)/m)) {
    const file = message.split('(')[0];
    messages[file in messages ? file : ''] += message;
  }
  return messages;
}

/** Source that declares `same<A, B>(true)`, which compiles only if the two types are the same. */
export const SAME = `
  declare function same<A, B>(verdict: (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : [A, B]): void;`;
