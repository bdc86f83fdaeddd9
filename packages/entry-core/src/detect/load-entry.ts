import { preloadedFiles } from './preloads.js';
import { peek } from '../base/look.js';
import { readEnv } from '../base/permissions.js';
import { nextTurn } from '../base/timers.js';
import { builtin } from '../base/builtin.js';
import type { Entry } from './find-entry.js';

/**
 * Waits until the runtime has evaluated the entry, and gives its exports, or `undefined` if it threw. Never evaluates
 * it a second time. Rejects if it cannot get at the entry.
 */
export async function loadEntry({ file, url, module }: Entry): Promise<{ exports: unknown } | undefined> {
  if (module) {
    // pm2 resets `loaded` after loading.
    const isLoaded = (): boolean => module.loaded || readEnv('pm_exec_path') !== undefined;
    if (!isLoaded()) await nextTurn();
    return isLoaded() ? module : undefined;
  }

  // If a preload defined the script, an import of the entry would overtake the preloads' top-level awaits.
  for (const preload of preloadedFiles(process.execArgv, readEnv('NODE_OPTIONS'))) {
    const { href } = new URL(preload, builtin('node:url').pathToFileURL(`${process.cwd()}/`));
    // If it fails, either Node reports that, or the directory has changed and so the preloads are long done.
    await importModule(href).catch(() => undefined);
  }

  // In Deno an `import()` does not wait for the entry's top-level await, but a static import does.
  if ('Deno' in globalThis) {
    const wrapper = dataUrl(`import * as exports from ${JSON.stringify(url)}; export { exports };`);
    return (importModule(wrapper) as Promise<{ exports: unknown }>).catch(unlessOurs);
  }

  // Bun follows links itself, and the entry of a program that it has compiled is no real file.
  const isBehindLink = !process.versions.bun && builtin('node:fs').realpathSync(file) !== file;
  return importModule(isBehindLink ? keepLinks(url) : url).then(exports => ({ exports }), unlessOurs);

  // The runtime has loaded the entry once, so an error of the loader that is about it comes from this import alone.
  function unlessOurs(error: unknown): undefined {
    const message = String(peek(error, 'message'));
    const isAboutEntry = [file, url].some(
      name => message.includes(name) && !message.includes(`from ${name}`),
    );
    const isLoaderError = /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION)$/.test(String(peek(error, 'code')));
    if (isAboutEntry && isLoaderError) throw error;
    return undefined;
  }
}

function importModule(specifier: string): Promise<unknown> {
  return import(specifier);
}

function dataUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

// Under --preserve-symlinks-main the entry is known by its link, while an import would follow the link and so load a
// second copy. A resolve hook can hand back the URL untouched.
function keepLinks(url: string): string {
  const specifier = `mainwire-entry:${url}`;
  const resolution = { url, shortCircuit: true };
  const loader = builtin('node:module');
  const { registerHooks } = loader as { registerHooks?: (hooks: object) => unknown };

  if (registerHooks) {
    registerHooks({
      resolve: (wanted: string, context: unknown, next: (wanted: string, context: unknown) => unknown) =>
        wanted === specifier ? resolution : next(wanted, context),
    });
  } else {
    const hook = `export const resolve = (wanted, context, next) =>
      wanted === ${JSON.stringify(specifier)} ? ${JSON.stringify(resolution)} : next(wanted, context);`;
    loader.register(dataUrl(hook));
  }
  return specifier;
}
