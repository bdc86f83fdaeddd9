// Marks outside the options: in a list of operands or of variables, or in prose.
import type { UsageWarning } from '@mainwire/entry-core';
import type { Option, Page } from '../model.js';
import { toBoolean } from '../parse/values.js';
import { leavesOf, type Operand, summaryOf } from '../pattern.js';
import type { Line } from '../read/lines.js';
import { camelCase } from '../read/option-list.js';
import { readFallback, readVariable, saysRequired } from '../read/remarks.js';
import { cannotBeSpelt, choicesIn, inWords, spell } from './choices.js';
import { adviseOn } from './defaults.js';
import { type Doubt, isSwitch, nameOf, notRead } from './doubt.js';

const HEADING =
  /^(?:[A-Z][\w -]*:|(?:[A-Z]+ )?(?:ARGUMENTS|ARGS|OPERANDS|ENVIRONMENT|VARIABLES|COMMANDS|FLAGS|OPTIONS))$/;
const OF_OPERANDS = /^(?:positional arguments|positionals|arguments|args|operands):?$/i;
const OF_OTHER_THINGS =
  /\b(?:env|environment|variables|commands|config|configuration|settings|files|examples?)\b(?!.*\b(?:options|flags))/i;
/** Without a heading, the item of a list shows by its name and the gap behind that. */
const ITEM = /^(?:\$?[A-Z][A-Z\d_]+|<\S+>)(?:=\S*)?(?: {2}|: | - )/;

/** A line with those that go on from it, and the heading that it stands under. */
interface Entry {
  readonly first: Line;
  readonly rest: Line[];
  readonly heading: string;
  readonly kind: 'option' | 'item' | 'prose';
}

/** `lines` are those of a section, with its synopsis blanked. `options` are those of every section. */
export function checkStrayMarks(
  lines: readonly Line[],
  page: Page,
  options: readonly Option[],
  source: string,
): UsageWarning[] {
  const operands = page.grammar ? leavesOf(page.grammar).filter(leaf => leaf.type === 'operand') : [];
  const entries = entriesOf(lines, page);
  return entries.flatMap(({ first, rest, heading, kind }, index) => {
    if (kind === 'option') return [];
    if (kind === 'prose') return hasMark(first.text) ? [strayMark(first, entries[index - 1])] : [];

    const text = [first, ...rest].map(line => line.text).join(' ');
    const name = /[\p{L}\d_-]+/u.exec(text)?.[0] ?? '';
    const option = options.find(({ variable, fallback }) => (variable ?? fallback?.variable) === name);
    if (option && !OF_OPERANDS.test(heading)) return checkVariable(first.number, text, option);
    // A list of the variables or the settings that the program reads itself promises nothing about the arguments.
    if (OF_OTHER_THINGS.test(heading)) return [];

    const key = camelCase(name.replaceAll('_', '-')).toLowerCase();
    const operand = operands.find(it => it.key.toLowerCase() === key);
    if (operand) return checkOperand(first.number, text, operand, page, source);
    return OF_OPERANDS.test(heading) ? checkOperandDefault(first.number, text, name) : [];
  });
}

function entriesOf(lines: readonly Line[], { options }: Page): Entry[] {
  const entries: Entry[] = [];
  let heading: Line | undefined;
  for (const line of lines.filter(({ text }) => text !== '')) {
    const last = entries.at(-1);
    const isOption = options.some(option => option.line === line.number);
    if (!isOption && last && last.kind !== 'prose' && line.indent > last.first.indent) {
      last.rest.push(line);
      continue;
    }
    const isHeading = HEADING.test(line.text) || OF_OPERANDS.test(line.text);
    if (isHeading) heading = line;
    const title = heading?.text ?? '';
    // A mark by itself below an option has lost its indentation, whatever the heading.
    const goesOn = last?.kind === 'option' && !ITEM.test(line.text);
    const isListed = !isHeading && !goesOn && (OF_OPERANDS.test(title) || OF_OTHER_THINGS.test(title));
    const kind = isListed || ITEM.test(line.text) ? 'item' : 'prose';
    entries.push({ first: line, rest: [], heading: title, kind: isOption ? 'option' : kind });
  }
  return entries;
}

function strayMark({ number }: Line, above: Entry | undefined): UsageWarning {
  const advice =
    above?.kind === 'option'
      ? 'Indent the line further than the option that it goes on from.'
      : 'Move it to the description of its option, or say it without brackets.';
  return { line: number, message: `this mark belongs to no option. ${advice}` };
}

function checkOperand(
  line: number,
  text: string,
  operand: Operand,
  { grammar }: Page,
  source: string,
): UsageWarning[] {
  const { key, kind, label } = operand;
  const choices = Array.isArray(kind) ? undefined : doubtOfOperandChoices(text, label, source);
  const doubts = choices ? [choices] : [];
  if (saysRequired(text) && grammar && !summaryOf(grammar, 'operand').always.has(key))
    doubts.push({
      found: 'required',
      spelling: `${label} without square brackets, in every form of the synopsis`,
    });
  return [...doubts.map(doubt => notRead(line, label, doubt)), ...checkOperandDefault(line, text, label)];
}

function doubtOfOperandChoices(text: string, label: string, source: string): Doubt | undefined {
  // oclif writes the choices of an operand as `(a|b)`, ahead of its description.
  const barred = /^\S+ {2,}\(([^\s()|]+(?:\|[^\s()|]+)+)\)/.exec(text)?.[1];
  const choices = barred ? { found: `(${barred})`, items: barred.split('|') } : choicesIn(text, source);
  if (!choices) return undefined;
  const { found, items } = choices;
  const words = spell(choices);
  const wayOut = barred ? `write "one of ${items.join(', ')}" in place of "${found}"` : inWords(choices);
  if (!words) return { found, note: cannotBeSpelt(wayOut) };
  const spelling = `<${label.replace(/^<|>$/g, '')}:${words}> in the synopsis`;
  return { found, spelling, note: `If your program checks the value, ${wayOut}.` };
}

function checkOperandDefault(line: number, text: string, label: string): UsageWarning[] {
  const variable = readVariable(text);
  const value = defaultIn(text) ?? (variable && `$${variable}`);
  if (value === undefined) return [];
  const message = `${label} is an operand, and gets no default. Supply it in your program, and write "${value} if not given" in place of the mark.`;
  return [{ line, message }];
}

/** The variable stands in for an option, and its default is given only here. */
function checkVariable(line: number, text: string, option: Option): UsageWarning[] {
  const value = option.fallback ? undefined : defaultIn(text);
  if (value === undefined) return [];
  const advice = isSwitch(option)
    ? toBoolean(value) && { spelling: '(default: true)' }
    : adviseOn(value.includes(' ') ? `"${value}"` : value, option);
  return advice
    ? [notRead(line, nameOf(option), { found: `default: ${value}`, ...advice }, ` on line ${option.line}`)]
    : [];
}

function defaultIn(text: string): string | undefined {
  const fallback = /[([]default[:=]|, default: /i.test(text) ? readFallback(text) : undefined;
  // A phrase is what the program does, and not a value that it expects to be given.
  if (!fallback || fallback.isProse) return undefined;
  return fallback.variable ? `$${fallback.variable}${fallback.text}` : fallback.text;
}

function hasMark(text: string): boolean {
  return (
    (/[([]default[:=]/i.test(text) && readFallback(text) !== undefined) ||
    readVariable(text) !== undefined ||
    saysRequired(text)
  );
}
