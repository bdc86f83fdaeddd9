import { decideEntry, type StartFacts } from './decide-entry.js';
import { builtin } from '../base/builtin.js';
import { debug } from '../base/debug.js';
import { mayRead, readEnv } from '../base/permissions.js';
import { pathOf } from './call-sites.js';
import { electronApp } from './electron.js';

export interface Entry {
  readonly file: string;
  readonly url: string;
  /** Set when the entry is CommonJS, which needs no import. */
  readonly module?: NodeJS.Module;
}

interface LoaderCaches {
  _pathCache?: Record<string, string | undefined>;
  _cache?: Record<string, { parent?: unknown } | undefined>;
}

// Taken at load, because programs rewrite their argv.
const ORIGINAL_ARGV = /* @__PURE__ */ process.argv.slice();

/** The file that this thread was started with, if any. */
export function findEntry(): Entry | undefined {
  const { mainModule } = process;
  const decision = decideEntry(startFacts(mainModule));
  const file = decision.file ?? decision.search?.map(resolveFile).find(Boolean);
  debug(file ? `the entry is ${file}: ${decision.why}` : `there is no entry: ${decision.why}`);
  if (!file) return undefined;

  const url = builtin('node:url').pathToFileURL(file).href;
  return mainModule?.filename === file ? { file, url, module: mainModule } : { file, url };
}

// The getters are costly, and an ordinary start reads none of them.
function startFacts(mainModule: NodeJS.Module | undefined): StartFacts {
  return {
    platform: process.platform,
    argv: ORIGINAL_ARGV,
    execArgv: process.execArgv,
    runtimeMain: runtimeMain(),
    commonJsMain: mainModule?.filename,
    pm2Script: readEnv('pm_exec_path'),
    electron: electronApp(),
    isInVmContext: isInVmContext(),
    resolvedByNode: resolvedByNode(ORIGINAL_ARGV[1]),
    get cwd() {
      return process.cwd();
    },
    get isWorker() {
      return !builtin('node:worker_threads').isMainThread;
    },
    get isSingleExecutable() {
      return isSingleExecutable();
    },
    get commandLine() {
      return commandLine();
    },
  };
}

/** Node's modules belong to the main context. */
export function isInVmContext(): boolean {
  return !(builtin('node:url').pathToFileURL instanceof Object);
}

export function isSingleExecutable(): boolean {
  return (process.getBuiltinModule('node:sea') as { isSea(): boolean } | undefined)?.isSea() === true;
}

function runtimeMain(): string | null | undefined {
  const { Bun, Deno } = globalThis as { Bun?: { main: string }; Deno?: { mainModule?: string } };
  if (!Bun && !Deno) return undefined;
  // A Deno worker has no `mainModule`. Under `eval`, both name a file that does not exist.
  const main = Bun?.main ?? Deno?.mainModule ?? ORIGINAL_ARGV[1] ?? '';
  const file = pathOf(main);
  return (mayRead(file) ? builtin('node:fs').existsSync(file) : file !== main) ? file : null;
}

// Node looks the script up through the CommonJS resolver, even an ES module, and the resolver keeps the answer.
// That tells a real argv[1] from a faked one at no cost. The cache is not documented, so it is only a shortcut.
function resolvedByNode(script: string | undefined): string | undefined {
  const { _pathCache, _cache } = builtin('node:module') as LoaderCaches;
  const file = _pathCache?.[`${script}\0`];
  return file && !_cache?.[file]?.parent ? file : undefined;
}

export function commandLine(): string[] {
  const report = process.report as NodeJS.ProcessReport & { excludeNetwork: unknown };
  const { excludeNetwork } = report;
  // Otherwise the report looks up the name of every open socket's peer.
  report.excludeNetwork = true;
  const { header } = report.getReport() as { header: { commandLine: string[] } };
  report.excludeNetwork = excludeNetwork;
  return header.commandLine;
}

export function resolveFile(path: string): string | undefined {
  try {
    return builtin('node:module').createRequire(path).resolve(path);
  } catch {
    return undefined;
  }
}
