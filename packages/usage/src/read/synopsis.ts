import { type Command, commandNamed, pathOf } from '../commands.js';
import type { Model } from '../model.js';
import { documentError, type Line } from './lines.js';

const LABEL = /^usage:/i;

// A line that begins with a dash this far in stands under the arguments of the line above, not in a list of options.
const UNDER_THE_ARGUMENTS = 'Usage: a'.length;

/** One way to call, without the program's name and the command's. */
export interface Form {
  readonly text: string;
  readonly line: number;
}

/** Takes the synopsis out of a help text. types/help-text.ts finds the same lines at compile time. */
export function readForms(
  lines: readonly Line[],
  command: Command,
  model: Model,
): { forms: Form[]; others: Line[] } {
  const calls: Form[] = [];
  let labelIndent: number | undefined;

  const others = lines.map(line => {
    const { text, indent, number } = line;
    const label = (labelIndent === undefined ? LABEL : /^(?:or|usage):/i).exec(text)?.[0];
    const depth = labelIndent === undefined || text === '' ? 0 : indent - labelIndent;
    const last = calls.at(-1);

    if (label) {
      labelIndent ??= indent;
      if (text !== label) calls.push({ text: text.slice(label.length).trim(), line: number });
    } else if (
      depth <= 0 ||
      (text.startsWith('-') && (depth <= UNDER_THE_ARGUMENTS || text.includes('  ')))
    ) {
      // A blank line between a bare label and its forms does not end them.
      if (text !== '' || last) labelIndent = undefined;
      return line;
    } else if (last && /^[-[(<{|]/.test(text)) {
      calls[calls.length - 1] = { ...last, text: `${last.text} ${text}` };
    } else {
      calls.push({ text, line: number });
    }
    return { ...line, text: '' };
  });
  return { forms: formsOf(calls, command, model), others };
}

/** Each call begins with the same program, and then the command. */
export function formsOf(calls: readonly Form[], command?: Command, model?: Model): Form[] {
  const program = calls[0]?.text.split(' ')[0] ?? '';
  return calls.map(({ text, line }) => {
    const [first = '', ...words] = text.split(/ +/);
    if (first !== program || /^[-[(<]/.test(first)) {
      throw documentError(
        line,
        `each form of the synopsis begins with the program's name, and "${text}" does not. Prose needs a blank line above it.`,
      );
    }
    pathOf(command).reduce((group, name) => {
      const isNamed = model && words[0]?.split('|').every(word => commandNamed(model, group, word) === name);
      if (isNamed) words.shift();
      return name;
    });
    return { text: words.join(' '), line };
  });
}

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
