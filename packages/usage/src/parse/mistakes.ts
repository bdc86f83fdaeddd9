import { UsageError } from '../usage-error.js';

const LONGEST_QUOTE = 80;
const LONG_NAME = 9;

export function mistake(message: string): UsageError {
  return new UsageError(`${message}\nRun with --help to see the usage.`);
}

/** The user's text as one short line, in which control characters cannot act. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** ` Did you mean …?`, or nothing if no candidate is near. */
export function suggestion(typed: string, candidates: Iterable<string>): string {
  const bare = (name: string): string => name.replace(/^--?/, '').toLowerCase().slice(0, LONGEST_QUOTE);
  const word = bare(typed);
  let nearest: string | undefined;
  let least = Math.min(Math.floor(word.length / 3) + 1, word.length - 1) + 1;
  for (const candidate of candidates) {
    // Abbreviations are refused, so this is where they get their answer.
    const distance =
      word.length > 1 && bare(candidate).startsWith(word) ? 0.5 : distanceBetween(word, bare(candidate));
    if (bare(candidate) === word) return ` Did you mean ${candidate}?`;
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}

/** One edit from the name, or two from a long one. */
export function isTypoOf(typed: string, name: string): boolean {
  return distanceBetween(typed.slice(0, LONGEST_QUOTE), name, true) <= (name.length < LONG_NAME ? 1 : 2);
}

/** The fewest letters to add, drop or change. With `swaps`, two neighbours that change places count once. */
function distanceBetween(a: string, b: string, swaps = false): number {
  let above: number[] = [];
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const twoAbove = above;
    above = row;
    row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const isSwap = swaps && i > 0 && a[i] !== b[j] && a[i] === b[j - 1] && a[i - 1] === b[j];
      const changed = isSwap ? Number(twoAbove[j - 1]) + 1 : Number(above[j]) + Number(a[i] !== b[j]);
      row.push(Math.min(changed, Number(above[j + 1]) + 1, Number(row[j]) + 1));
    }
  }
  return Number(row.at(-1));
}
