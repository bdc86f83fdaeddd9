// The lists of choices that commander, yargs, clap and oclif print in a description.
import { QUOTED, unquote } from './doubt.js';

export interface Choices {
  readonly found: string;
  readonly items: readonly string[];
}

// A word with a colon behind it is the next mark, as in commander's `(choices: "a", "b", default: "a")`.
const ITEM = String.raw`(?:${QUOTED}|[^\s()[\]<>,;:]*[^\s()[\]<>,;:.](?::[\w-]+)*)`;
const LIST = new RegExp(
  String.raw`\b(?:choices|possible values): *(${ITEM}(?:(?:,? or |, *)${ITEM})*)(?= *(?:[)\];]|, [a-z ]+: |\.(?: |$)|$))`,
  'i',
);
// clap's long help gives each value a line: `- auto: what it means`.
const BULLETS = /\bpossible values:(?= - )/i;
const BULLET = /(?<= - )[^\s:]+(?=: | - | \[|$)/g;
const OCLIF = /<options: *([^<>]+)>/;
const OPEN_ENDED = /^(?:etc|\d+-\d+)$|\.\./;

/** `source` is the whole text, which shows where a line was broken. */
export function choicesIn(description: string, source: string): Choices | undefined {
  const [tag, barred] = OCLIF.exec(description) ?? [];
  if (tag && barred) {
    // oclif breaks a long list anywhere, even inside a word.
    const items = barred
      .split('|')
      .map(item => (source.includes(item) ? item.trim() : item.replaceAll(' ', '')));
    return { found: tag.replace(/: */, ': '), items };
  }

  const label = BULLETS.exec(description);
  const bullets = label && description.slice(label.index).match(BULLET);
  if (label && bullets) return { found: label[0], items: bullets.map(unquote) };

  return listIn(description);
}

function listIn(description: string): Choices | undefined {
  const match = LIST.exec(description);
  if (!match?.[1]) return undefined;
  const words = match[1].replace(/(?<!,) or |, or (?=\S+$)/g, ', ').match(new RegExp(ITEM, 'g')) ?? [];
  const isBare = (word: string): boolean => word === unquote(word);
  const isInBrackets = /[([] *$/.test(description.slice(0, match.index));
  if (words.some(word => isBare(word) && OPEN_ENDED.test(word))) return undefined;
  // Outside brackets, one word may be prose: "Possible values: many."
  if (words.length === 1 && !isInBrackets) return undefined;
  return { found: match[0], items: words.flatMap(word => (isBare(word) ? word.split('|') : unquote(word))) };
}

/** `a|b`, if a placeholder can hold these words. */
export function spell({ items }: Choices): string | undefined {
  return items.length > 1 && items.every(item => /^[^\s<>[\]{}|]+$/.test(item)) ? items.join('|') : undefined;
}

/** The way out, for choices that no placeholder can hold or that the program checks. */
export function inWords({ found }: Choices): string {
  return `write "one of" in place of "${/[a-z][a-z ]*:/i.exec(found)?.[0]}"`;
}

export function cannotBeSpelt(wayOut: string): string {
  return `No placeholder fits, so check the value in your program, and ${wayOut}.`;
}
