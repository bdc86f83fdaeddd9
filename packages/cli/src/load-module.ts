import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { constants, Script } from 'node:vm';
import { describeError, ExitError, isExitError } from '@mainwire/entry-core';

export type Exports = Record<string, unknown>;

/** Loads the preloads, in order, and then the file. All resolve from the working directory. */
export async function loadModule(file: string, preloads: readonly string[]): Promise<Exports> {
  const here = resolve('[mainwire]');
  const require = createRequire(here);
  const find = (request: string): string | undefined => {
    try {
      return require.resolve(request);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
      throw error;
    }
  };

  for (const preload of preloads) {
    await loading(preload, async () => {
      try {
        await import(specifierOf(find(preload) ?? notFound(preload, 'Install it, or begin a path with ./')));
      } catch (error) {
        if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED')
          throw error;
        await importFrom(here, preload);
      }
    });
  }

  return loading(file, async () => {
    const path = find(resolve(file)) ?? notFound(file, `There is no such file in ${resolve('.')}`);
    const namespace = (await import(specifierOf(path))) as Exports;
    // An import sees only those CommonJS exports that it can guess from the source.
    const commonJs = require.cache[path];
    if (!commonJs || commonJs.exports !== namespace.default) return namespace;
    const exports = Object(commonJs.exports) as Exports;
    return Object.hasOwn(exports, 'default') || exports.__esModule ? exports : withDefault(exports);
  });
}

export function listExports(exports: Exports): string {
  const names = Object.keys(exports).filter(name => name !== '__esModule');
  return names.length > 0 ? `It exports: ${names.join(', ')}.` : 'It exports nothing.';
}

/** `module.exports` is its own default export, unless it is only a bag of named ones. */
function withDefault(exports: Exports): Exports {
  const isBag = Object.getPrototypeOf(exports) === Object.prototype;
  return isBag ? exports : { default: exports, ...methodsOf(exports) };
}

function methodsOf(exports: Exports): Exports {
  const names = [...Object.keys(exports), ...('run' in exports ? ['run'] : [])];
  return Object.fromEntries(
    names.map(name => {
      const value = exports[name];
      return [name, typeof value === 'function' && !value.prototype ? value.bind(exports) : value];
    }),
  );
}

async function loading<T>(name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if (isExitError(cause)) throw cause;
    if ((cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION') {
      throw new ExitError(`Cannot load ${name}: ${(cause as Error).message}. For TypeScript, add -r tsx.`);
    }
    throw new ExitError(`Cannot load ${name}: ${withoutLoaderFrames(describeError(cause))}`, 1, { cause });
  }
}

function withoutLoaderFrames(report: string): string {
  const places = ['node:internal/', new URL('.', import.meta.url).href];
  return report.replaceAll(/\n +at .*\d\)?/g, frame =>
    places.some(place => frame.includes(place)) ? '' : frame,
  );
}

function notFound(name: string, advice: string): never {
  throw new ExitError(`Cannot find ${name}. ${advice}`);
}

function specifierOf(path: string): string {
  return isAbsolute(path) ? pathToFileURL(path).href : path;
}

/** For a package that offers only an `import` condition, which `require.resolve` refuses. */
function importFrom(filename: string, specifier: string): unknown {
  const options = { filename, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  return new Script(`import(${JSON.stringify(specifier)})`, options).runInThisContext();
}
