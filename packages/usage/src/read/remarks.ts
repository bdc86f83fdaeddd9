// types/option.ts looks for the same marks at compile time.
import type { Fallback } from '../model.js';

/** In order of precedence, each with the pattern that ends its value. */
const DEFAULT_MARKS = [
  [/\(default:/i, /\)|, required/i],
  [/\(default=/i, /\)|, required/i],
  [/\[default:/i, /\]|, required/i],
  [/\[default=/i, /\]|, required/i],
  [/, default:/i, /[)\]]|, /],
  [/default=/i, /[)\] ]|, |[,.]$/],
] as const;

export function saysRequired(description: string): boolean {
  return /[([]required[,)\]]|, required[)\]]/i.test(description);
}

export function readFallback(description: string): Fallback | undefined {
  for (const [mark, end] of DEFAULT_MARKS) {
    const found = mark.exec(description);
    if (!found) continue;
    const text = description.slice(found.index + found[0].length).trimStart();

    const variable = /^\$([A-Za-z_]\w*)/.exec(text);
    if (variable?.[1]) {
      const after = text.slice(variable[0].length);
      return { variable: variable[1], text: after.startsWith('/') ? upTo(after, end) : '' };
    }
    return { text: /^(["'`])(.*?)\1/.exec(text)?.[2] ?? upTo(text, end) };
  }
  return undefined;
}

function upTo(text: string, end: RegExp): string {
  return text.slice(0, end.exec(text)?.index).trimEnd();
}
