import { once } from 'node:events';
import { closeSync, cpSync, openSync, readFileSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { start } from '../helpers/process.js';
import { addOwnCopy, emptyFolder, writeFiles } from '../helpers/sandbox.js';
import { withFixedHeap } from './fixed-heap.js';

/** scripts/test-windows.js sets this, and Wine's own variables. */
const NODE = process.env.MAINWIRE_TEST_WINDOWS_NODE;

/** Source that calls what Windows calls in a process for Ctrl-Break, which no key or signal gives under Wine. */
export const CTRL_BREAK = `(await import('node:module')).createRequire(${JSON.stringify(`Z:${dirname(NODE)}/`)})('koffi')
  .load('kernelbase.dll').func('uint32 CtrlRoutine(uintptr_t)')(1);`;

/** mainwire is copied, because Wine does not show links as links. */
export function windowsProject(files) {
  const folder = writeFiles(emptyFolder(), { 'package.json': '{ "type": "module" }', ...files });
  addOwnCopy(folder);
  return folder;
}

export function copyInto(folder, from, name) {
  cpSync(from, join(folder, name), { recursive: true });
}

/** Starts node.exe. Its output goes to files, because it cannot write to a Unix pipe. SIGINT reaches it as Ctrl-C. */
export function startNode(args, options) {
  const folder = emptyFolder();
  const files = ['stdout', 'stderr'].map(name => join(folder, name));
  const descriptors = files.map(file => openSync(file, 'a'));
  const [command, wineArgs] = withFixedHeap('wine', [NODE, ...args]);
  const run = start(command, wineArgs, { stdio: ['ignore', ...descriptors], ...options });
  descriptors.forEach(descriptor => closeSync(descriptor));

  const done = run.done.then(({ code }) => {
    const [stdout, stderr] = files.map(file => readFileSync(file, 'utf8'));
    return { code, stdout, stderr };
  });

  async function waitFor(pattern) {
    const watcher = watch(files[0]);
    try {
      for (let ended; ; ended = await Promise.race([done, once(watcher, 'change').then(() => undefined)])) {
        const match = pattern.exec(readFileSync(files[0], 'utf8'));
        if (match) return match;
        if (ended) throw new Error(`node.exe ended before it printed ${pattern}: ${JSON.stringify(ended)}`);
      }
    } finally {
      watcher.close();
    }
  }

  return { done, waitFor, pressCtrlC: () => run.child.kill('SIGINT') };
}

export const runNode = (args, options) => startNode(args, options).done;
