import { spawn } from 'node:child_process';
import { once } from 'node:events';

const TIMEOUT_MS = 50_000;
// Otherwise Deno looks for updates, and Bun reports crashes.
const STAY_OFFLINE = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Starts a real process. `options.input` is its stdin; without it, stdin stays open. */
export function start(command, args, options = {}) {
  const { input, env, ...rest } = options as Record<string, never>;
  const child = spawn(command, args, {
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
    env: { ...cleanEnv(), ...STAY_OFFLINE, ...(env as object) },
    ...rest,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', text => (output[name] += text));
  }
  if (input !== undefined) child.stdin.on('error', () => undefined).end(input);

  const done = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));

  async function waitFor(pattern, name = 'stdout') {
    const ended = done.then(() => true);
    while (!pattern.test(output[name])) {
      const hasEnded = await Promise.race([ended, once(child[name], 'data').then(() => false)]);
      if (hasEnded && !pattern.test(output[name])) {
        throw new Error(`The process ended before it printed ${pattern}:\n${output.stdout}${output.stderr}`);
      }
    }
    return pattern.exec(output[name]);
  }

  return { child, done, waitFor };
}

export function exec(command, args, options = {}) {
  return start(command, args, { input: '', ...options }).done;
}

/** For set-up steps, whose failure is not what the test is about. Only these may need to reach a registry. */
export async function mustExec(command, args, options = {}) {
  const env = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS, ...(options as { env?: object }).env };
  const result = await exec(command, args, { timeout: 600_000, ...options, env });
  if (result.code !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export function lines(text) {
  return text.split('\n').filter(Boolean);
}

// What the test runner, or the npm that started it, has put there would change how children behave.
// Extra certificates can double the time that Node takes to start.
function cleanEnv() {
  const inherited =
    /^(npm_(?!config_(registry|cache|cafile))|TS_|NODE_OPTIONS|NODE_DEBUG|NODE_EXTRA_CA_CERTS|FORCE_COLOR|LC_|LANG)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
}
