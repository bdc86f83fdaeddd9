// types/option.ts looks for the same marks at compile time.
import type { Fallback } from '../model.js';
import type { Placeholder } from './option-head.js';

/** In order of precedence, each with the pattern that ends its value. */
const DEFAULT_MARKS = [
  [/\(default:/i, /\)|[,;] (?:required|env(?: var)?:|preset:)/i],
  [/\(default=/i, /\)|[,;] (?:required|env(?: var)?[:=])/i],
  [/\[default:/i, /\]|[,;] (?:required|env(?: var)?:)/i],
  [/\[default=/i, /\]|[,;] (?:required|env(?: var)?[:=])/i],
  [/, default:/i, /[)\]]|, /],
  [/; default:/i, /[)\]]|[,;] /],
  [/default=/i, /[)\] ]|, |[,.]$/],
] as const;

const QUOTED = /^(?:(["'`])(.*?)\1|[“„](.*?)[”“]|‘(.*?)’)/;

export function saysRequired(description: string): boolean {
  return /[([]required[,)\]]|, required[)\]]/i.test(description);
}

export function readFallback(description: string): Fallback | undefined {
  for (const [mark, end] of DEFAULT_MARKS) {
    const found = mark.exec(description);
    if (!found) continue;
    const text = description.slice(found.index + found[0].length).trimStart();
    const bare = upTo(text, end);

    const variable = /^\$([A-Za-z_]\w*)/.exec(text);
    if (variable?.[1]) {
      const after = text.slice(variable[0].length);
      const path = after.startsWith('/') ? upTo(after, end) : '';
      return { variable: variable[1], text: path, isProse: bare.includes(' ') };
    }
    const list = /^\[([^[\]]*)\]/.exec(text);
    const items = list?.[1]?.match(/"[^"]*"|'[^']*'|[^,\s]+/g)?.map(item => unquoted(item) ?? item);
    if (list) return { text: end.test(list[0]) ? list[0] : bare, items: items ?? [], isProse: false };
    return { text: unquoted(text) ?? bare, isProse: unquoted(text) === undefined && bare.includes(' ') };
  }
  return undefined;
}

/** The variable of `(env: PORT)`, as commander, clap and click write it. */
export function readVariable(description: string): string | undefined {
  return /(?:[([]|[([][^)\]]{0,200}[,;] )env(?: var)?[:=] ?\$?([A-Za-z_]\w*)(?=[=,;)\]])/i.exec(
    description,
  )?.[1];
}

/** yargs writes no placeholder, but a type behind the description. */
export function impliedPlaceholder(description: string): Placeholder | undefined {
  if (!/\[(?:(?:string|number|array)\]|choices:)/i.test(description)) return undefined;
  return { token: 'VALUE', isOptional: false, repeats: /\[array\]/i.test(description) };
}

function unquoted(text: string): string | undefined {
  const [, , ...insides] = QUOTED.exec(text) ?? [];
  return insides.find(inside => inside !== undefined);
}

function upTo(text: string, end: RegExp): string {
  return text.slice(0, end.exec(text)?.index).trimEnd();
}
