// types/option.ts looks for the same marks at compile time.
import type { Fallback } from '../model.js';
import type { Placeholder } from './option-head.js';

/** In order of precedence, each with the pattern that ends its value. */
const DEFAULT_MARKS = [
  ['(default:', /\)|[,;] (?:required|env(?: var)?:|preset:)/i],
  ['(default=', /\)|[,;] (?:required|env(?: var)?[:=])/i],
  ['[default:', /\]|[,;] (?:required|env(?: var)?:)/i],
  ['[default=', /\]|[,;] (?:required|env(?: var)?[:=])/i],
  [', default:', /[)\]]|, /],
  ['; default:', /[)\]]|[,;] /],
  ['default=', /[)\] ]|, |[,.]$/],
] as const;

const QUOTED = /^(?:(["'`])(.*?)\1|[“„](.*?)[”“]|‘(.*?)’)/;

// Each function first looks for a plain word, because to compile a pattern takes longer than to read a short text.
const mentions = (description: string, word: string): boolean => description.toLowerCase().includes(word);

export function saysRequired(description: string): boolean {
  return mentions(description, 'required') && /[([]required[,)\]]|, required[)\]]/i.test(description);
}

export function readFallback(description: string): Fallback | undefined {
  // The one letter whose small form is longer would shift the index.
  const lowerCase = description.replaceAll('İ', 'I').toLowerCase();
  for (const [mark, end] of DEFAULT_MARKS) {
    const index = lowerCase.indexOf(mark);
    if (index === -1) continue;
    const text = description.slice(index + mark.length).trimStart();
    const bare = upTo(text, end);
    const isProse = text.slice(0, end.exec(text)?.index).trimEnd().includes(' ');

    const variable = text.startsWith('$') ? /^\$([A-Za-z_]\w*)/.exec(text) : undefined;
    if (variable?.[1]) {
      const after = bare.slice(variable[0].length);
      // A full stop or a comma only ends the clause.
      const isSuffix = after.startsWith('/') || (!isProse && /^[^,;]./.test(after));
      return { variable: variable[1], text: isSuffix ? after : '', isProse };
    }
    const list = text.startsWith('[') ? /^\[([^[\]]*)\]/.exec(text) : undefined;
    const items = list?.[1]?.match(/"[^"]*"|'[^']*'|[^,\s]+/g)?.map(item => unquoted(item) ?? item);
    if (list) return { text: end.test(list[0]) ? list[0] : bare, items: items ?? [], isProse: false };
    return { text: unquoted(text) ?? bare, isProse: unquoted(text) === undefined && isProse };
  }
  return undefined;
}

/** The variable of `(env: PORT)`, as commander, clap and click write it. */
export function readVariable(description: string): string | undefined {
  if (!mentions(description, 'env')) return undefined;
  return /(?:[([]|[([][^)\]]{0,200}[,;] )env(?: var)?[:=] ?\$?([A-Za-z_]\w*)(?=[=,;)\]])/i.exec(
    description,
  )?.[1];
}

/** yargs writes no placeholder, but a type behind the description. */
export function impliedPlaceholder(description: string): Placeholder | undefined {
  if (!['[string]', '[number]', '[array]', '[choices:'].some(mark => mentions(description, mark)))
    return undefined;
  return { token: 'VALUE', isOptional: false, repeats: mentions(description, '[array]') };
}

function unquoted(text: string): string | undefined {
  if (!'"\'`“„‘'.includes(text.charAt(0))) return undefined;
  const [, , ...insides] = QUOTED.exec(text) ?? [];
  return insides.find(inside => inside !== undefined);
}

/** An end inside brackets that the text itself has opened does not count, as in `max(a)`. */
function upTo(text: string, end: RegExp): string {
  const first = end.exec(text)?.index;
  if (!/[([]/.test(text.slice(0, first))) return text.slice(0, first).trimEnd();
  const masked = text.replace(/\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]/g, group => '_'.repeat(group.length));
  const isOpenEnded = end.test(' ');
  return text.slice(0, end.exec(masked)?.index ?? (isOpenEnded ? undefined : first)).trimEnd();
}
