import { builtin } from '../base/builtin.js';

const MAX_FRAMES = 30;

/** The files, as paths or URLs, of the functions that are running, out to the module whose evaluation called them. */
export function callingFiles(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error as {
    prepareStackTrace: unknown;
    stackTraceLimit: number;
  };
  const holder: { stack?: unknown } = {};
  // Not by assignment, which would throw where the intrinsics are frozen.
  Reflect.set(Error, 'prepareStackTrace', (_error: unknown, sites: unknown) => sites);
  Reflect.set(Error, 'stackTraceLimit', MAX_FRAMES);
  Error.captureStackTrace(holder);
  const { stack } = holder;
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);

  const files: string[] = [];
  for (const site of Array.isArray(stack) ? (stack as NodeJS.CallSite[]) : []) {
    const file = site.getFileName() ?? '';
    // Beyond a loader is the module that imported this one. Bun's has no name.
    const isLoader =
      /^(node|ext):|[\\/]jiti[\\/]dist[\\/]/.test(file) ||
      (file === '[native code]' && !site.getFunctionName());
    if (isLoader || site.getFunctionName() === 'require' || site.isAsync()) break;
    files.push(file);
  }
  return files;
}

export function pathOf(fileOrUrl: string): string {
  return fileOrUrl.startsWith('file:') ? builtin('node:url').fileURLToPath(fileOrUrl) : fileOrUrl;
}
