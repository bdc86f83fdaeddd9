// A script that is never run looks exactly like a program that has succeeded. So the end of the process says it.
import { callingFiles } from '../detect/call-sites.js';
import { isInVmContext } from '../detect/find-entry.js';
import { sourceOf, startedAmong } from '../detect/started-file.js';
import { listen } from '../process/listeners.js';
import { type Maker, shared } from '../process/shared.js';

export function noteScript(maker: Maker, files?: string[]): void {
  const state = shared();
  if (state.isUsed || isInVmContext()) return;
  const made = (state.made ??= []);
  made.push({ maker, files: files ?? callingFiles() });
  if (made.length === 1) (state.onUse ??= []).push(listen(process, 'exit', hint));
}

function hint(exitCode: number): void {
  // An older copy of mainwire tells of a run only by its code.
  const { earlierFailure, entryChecked, isEntryRead, made = [] } = shared();
  if (earlierFailure !== undefined) return;
  const started = startedAmong(made.flatMap(({ files }) => files));
  if (!started) return;

  const source = sourceOf(started.path);
  // The file has ended the process before it got to its end, and may well have the export.
  if (
    entryChecked &&
    !isEntryRead &&
    (exitCode !== 0 || /\bexport default\b|\bmodule\.exports\b/.test(source))
  )
    return;
  // The file does start a script, on a branch that this process has not taken, as a cluster's primary does not.
  // A bundle also holds mainwire's own definition and messages, which must not count as that call.
  if (/(?<!function )\brunMain\)?\(\s*[\w(]/.test(source)) return;
  // Nothing tells that the `main` of a class has been called directly, except the source.
  const makers = new Set(made.map(({ maker }) => maker));
  if (makers.has('class') && /\.main\s*[(.]/.test(source)) return;
  if (makers.size === 1 && makers.has('runIfMain') && !started.hiddenBy) return;

  const script = makers.has('launch') ? 'launch(container)' : makers.has('class') ? 'MyScript' : 'main';
  const call = `runMain(${script});`;
  const advice = started.hiddenBy
    ? `Under ${started.hiddenBy}, mainwire cannot tell that this is the entry. Start it with: ${call}`
    : `End the file with: export default ${script};\nIf a bundler drops that export, write: ${call}`;
  process.stderr.write(`Nothing was run, although ${started.path} makes a script.\n${advice}\n`);
}
