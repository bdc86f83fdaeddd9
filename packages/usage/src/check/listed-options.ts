// Options that stand in a list or a table, where the reader does not look for them.
import type { Option } from '../model.js';
import { type Block, plain } from '../read/markdown-blocks.js';

const OPTIONS =
  /^(?:(?:global|general|common|available|other|cli|command[- ]line) )?(?:options|flags|switches):?$/i;
/** A text that has no other options may list them here. */
const ELSEWHERE = /^(?:usage|description|arguments|parameters):?$/i;
const ITEM = /^(?:[-*+] +|\d+\. +|\|[ |]*|<(?:dt|li|td)>)(?:<\w+>|[*_])*(--?[a-z\d][\w-]*)/i;
// Without a bullet, it must stand apart from its description, or it may be the middle of a sentence.
const BARE = /^(--?[a-z][\w-]*)(?:,? --?[\w-]+|[ =][<[A-Z]\S*)*:?(?:$| {2}| \|)/;
const BUILT_IN = ['-h', '--help', '--version'];

/** The first option that is listed under a heading for options, and that the parser would refuse. */
export function findListedOption(
  blocks: readonly Block[],
  options: readonly Option[],
): { line: number; name: string } | undefined {
  const known = new Set([...BUILT_IN, ...options.flatMap(({ names }) => names)]);
  const hasNone = options.every(({ isImplied }) => isImplied);
  /** The level of the heading that the options are under. */
  let listLevel: number | undefined;
  let isDescription = false;

  for (const { level, number, text } of blocks) {
    if (level > 0) {
      isDescription = options.some(({ line }) => line === number);
      if (level <= (listLevel ?? 0)) listLevel = undefined;
      if (OPTIONS.test(text) || (hasNone && ELSEWHERE.test(text))) listLevel ??= level;
    }
    if (listLevel === undefined || isDescription) continue;
    const line = plain(text);
    const name = (ITEM.exec(line) ?? BARE.exec(line))?.[1];
    const isKnown =
      name &&
      (known.has(name) ||
        known.has(name.replace('--no-', '--')) ||
        /^\W*-\w\W+--(?:help|version)\b/.test(line));
    if (name && !isKnown && !/^-\d/.test(name)) return { line: number, name };
  }
  return undefined;
}
