import type { Line } from './lines.js';

const LABEL = /^usage:/i;

/** The required operands of a help text. Several forms of the call leave it open which are, and give none. */
export function readOperands(lines: readonly Line[]): string[] {
  const start = lines.findIndex(({ text }) => LABEL.test(text));
  const label = lines[start];
  if (!label) return [];

  const forms = [label.text.replace(LABEL, '').trim()].filter(Boolean);
  for (const { text, indent } of lines.slice(start + 1)) {
    const isAnotherForm = /^(or|usage):/i.test(text) || (indent > label.indent && /^[^-]/.test(text));
    if (!isAnotherForm) break;
    forms.push(text);
  }
  return requiredOperands(forms);
}

/** The `<operands>` that stand outside all brackets, and are not the value of an option. */
export function requiredOperands(forms: readonly string[]): string[] {
  if (forms.length !== 1) return [];
  const operands: string[] = [];
  let depth = 0;
  let previous = '';
  for (const [token] of forms
    .join()
    .matchAll(/<[^<>]*>(?:[^\s<[\]()|]*<[^<>]*>)*|[[\](){}|]|[^\s<[\](){}|]+/g)) {
    if ('[({'.includes(token)) depth++;
    else if ('])}'.includes(token)) depth--;
    else if (token === '|' && depth === 0) return [];
    else if (
      token.startsWith('<') &&
      depth === 0 &&
      !/^-(?!-$)/.test(previous) &&
      !/^<options?>$/i.test(token)
    ) {
      operands.push(token);
    }
    previous = token;
  }
  return operands;
}
