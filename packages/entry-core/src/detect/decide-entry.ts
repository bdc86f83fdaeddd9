import { builtin } from '../base/builtin.js';

/** How a thread was started. */
export interface StartFacts {
  readonly platform: string;
  readonly cwd: string;
  readonly argv: readonly string[];
  readonly execArgv: readonly string[];
  /** The process's command line as the system gave it, which a program cannot alter. */
  readonly commandLine: readonly string[];
  /** The file that Bun or Deno started; `null` if it started none, `undefined` on Node. */
  readonly runtimeMain: string | null | undefined;
  readonly commonJsMain: string | undefined;
  /** The file that Node found for `argv[1]` at start-up. */
  readonly resolvedByNode: string | undefined;
  readonly pm2Script: string | undefined;
  readonly electron: { readonly packaged: boolean; readonly resourcesPath: string } | undefined;
  /** This copy of mainwire lives in a sandbox, such as a test runner's. */
  readonly isInVmContext?: boolean;
  readonly isWorker: boolean;
  readonly isSingleExecutable: boolean;
}

/** With neither `file` nor `search`, there is no entry. */
interface EntryDecision {
  readonly file?: string;
  /** Paths to resolve as `require` would. The first that exists is the entry. */
  readonly search?: string[];
  readonly why: string;
}

/** Decides which file was started. */
export function decideEntry(facts: StartFacts): EntryDecision {
  const { runtimeMain, commonJsMain, pm2Script, resolvedByNode } = facts;

  if (facts.isInVmContext) return { why: 'this is a vm context, and whatever was started lies outside it' };

  // Children inherit pm2's variable, so it counts only in a process that pm2's container has started.
  if (pm2Script && isPm2Container(runtimeMain ?? commonJsMain)) {
    return { search: [pm2Script], why: 'pm2 started it' };
  }
  if (runtimeMain === null) return { why: 'the runtime started no file' };
  if (runtimeMain) return { file: runtimeMain, why: 'the runtime names it as its main module' };
  if (facts.electron) return decideForElectron(facts, facts.electron);
  if (commonJsMain) return { file: commonJsMain, why: 'it is the main CommonJS module' };

  // A worker inherits the flags of the thread that made it.
  if (facts.execArgv.some(isEvalFlag) && !facts.isWorker) {
    return { why: 'the code came from --eval or --print, so the arguments are data' };
  }
  if (resolvedByNode) return { file: resolvedByNode, why: 'Node started it' };
  return decideByCommandLine(facts);
}

/** `argv` without the runtime and the script. */
export function scriptArguments(argv: readonly string[], electron: StartFacts['electron']): string[] {
  if (!electron) return argv.slice(2);
  return argv.slice(electron.packaged ? 1 : electronAppIndex(argv) + 1);
}

function decideForElectron(facts: StartFacts, electron: NonNullable<StartFacts['electron']>): EntryDecision {
  const path = pathsOf(facts);
  if (electron.packaged) {
    const search = ['app.asar', 'app'].map(name => path.join(electron.resourcesPath, name));
    return { search, why: 'it is the packaged Electron app' };
  }
  const app = facts.argv[electronAppIndex(facts.argv)];
  return app
    ? { search: [path.resolve(facts.cwd, app)], why: 'Electron started it' }
    : { why: 'no app was given' };
}

function electronAppIndex(argv: readonly string[]): number {
  return argv.findIndex((argument, index) => index > 0 && !argument.startsWith('-'));
}

function decideByCommandLine(facts: StartFacts): EntryDecision {
  const path = pathsOf(facts);
  const script = facts.argv[1];
  if (facts.isSingleExecutable) return { why: 'a single executable has no entry file; call runMain()' };
  if (!script || !path.isAbsolute(script)) return { why: 'no script was given (the REPL, or code on stdin)' };
  if (facts.isWorker) return { why: `this worker was not started with ${script}` };

  const typed = facts.commandLine.slice(1 + facts.execArgv.length).find(argument => argument !== '--');
  if (typed !== undefined) {
    // The working directory may have changed, and then only the end of a relative path can be compared.
    const tail = path.normalize(typed).replace(/^(\.\.[\\/])+/, '');
    if (path.resolve(facts.cwd, typed) === script || script.endsWith(path.sep + tail)) {
      return { search: [script], why: 'it is on the command line' };
    }
  }
  return { why: `process.argv names ${script}, but Node was started with ${typed ?? 'no script'}` };
}

function isPm2Container(file: string | undefined): boolean {
  return /[\\/]lib[\\/]ProcessContainer(Fork)?(Bun)?\.js$/.test(file ?? '');
}

function isEvalFlag(flag: string): boolean {
  return /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag);
}

function pathsOf({ platform }: StartFacts): typeof import('node:path').posix {
  return builtin('node:path')[platform === 'win32' ? 'win32' : 'posix'];
}
