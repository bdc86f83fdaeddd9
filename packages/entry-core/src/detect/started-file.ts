import { builtin } from '../base/builtin.js';
import { mayRead, readEnv } from '../base/permissions.js';
import { pathOf } from './call-sites.js';
import { commandLine, findEntry, isSingleExecutable, resolveFile } from './find-entry.js';

/** The file that the user asked to run. That is not the entry where a tool evaluates it in a way of its own. */
export interface StartedFile {
  readonly path: string;
  /** The command, or the kind of build, that keeps its exports from being seen. */
  readonly hiddenBy?: string;
}

/** The started file, if it is one of these. Slow: it is only for explaining why nothing ran. */
export function startedAmong(files: readonly string[]): StartedFile | undefined {
  if (isTestRun()) return undefined;
  if (isSingleExecutable()) return { path: process.execPath, hiddenBy: 'a single executable' };

  const paths = new Set(files.map(pathOf));
  const entry = findEntry()?.file;
  if (entry && paths.has(entry)) return { path: entry };
  if (process.versions.bun || process.versions.deno || (entry && !commandIn(entry))) return undefined;

  const [script = '', ...words] = commandLine().slice(1 + process.execArgv.length);
  const hiddenBy = commandIn(script);
  // The first argument that names a source file, other than the tool's configuration.
  const path = words
    .filter(
      (word, index) => !word.startsWith('-') && !/^(-c|--config|-r|--root)$/.test(words[index - 1] ?? ''),
    )
    .flatMap(word =>
      ['', '.ts', '.mts', '.mjs'].map(extension =>
        resolveFile(builtin('node:path').resolve(word + extension)),
      ),
    )
    .find(Boolean);
  if (!hiddenBy || !path) return undefined;
  // jiti evaluates a file that uses `import.meta` from a URL that does not name it.
  const isNameless = files.some(file => file.startsWith('data:')) && sourceOf(path).includes('import.meta');
  return paths.has(path) || isNameless ? { path, hiddenBy } : undefined;
}

/** Empty if it cannot be read. */
export function sourceOf(path: string): string {
  try {
    return path !== process.execPath && mayRead(path) ? builtin('node:fs').readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

function commandIn(script: string): string | undefined {
  return /(?:^|[\\/])(jiti|vite-node)(?:$|[\\/](?:\w+[\\/])?(?:jiti-cli|jiti|cli|vite-node)\.m?js$)/.exec(
    script,
  )?.[1];
}

// These runners start the test file itself. Any other has an entry of its own.
function isTestRun(): boolean {
  const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };
  const { Deno } = globalThis as { Deno?: { test: { name: string } } };
  if (Deno) return Deno.test.name !== 'noopTest';
  if (process.versions.bun) return readEnv('NODE_ENV') === 'test';
  return readEnv('NODE_TEST_CONTEXT') !== undefined || moduleLoadList.includes('NativeModule test');
}
