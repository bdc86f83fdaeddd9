// types/help-text.ts tells options from prose by the same rules at compile time.
import type { Option } from '../model.js';
import type { Line } from './lines.js';
import { type Head, readHead, standsApart } from './option-head.js';
import { OptionList } from './option-list.js';

interface Entry {
  readonly line: Line;
  readonly head: Head;
  readonly description: string[];
}

// Long names line up behind a short one: `-a, `.
const SHORT_NAME_WIDTH = 4;

export function readOptions(lines: readonly Line[]): Option[] {
  const list = new OptionList('text');
  let entry: Entry | undefined;
  /** The indentation of the sentence that the line before this one belongs to. */
  let proseIndent: number | undefined;

  const close = (): void => {
    if (entry) list.add(entry.head, entry.description.join(' '), entry.line.number);
    entry = undefined;
  };
  const isDeclared = (name: string): boolean => list.has(name) || entry?.head.names.includes(name) === true;

  for (const line of lines) {
    const head = line.text.startsWith('-') ? readHead(line.text, isDeclared) : undefined;
    if (head && beginsOption(line, head, entry?.line, proseIndent)) {
      close();
      entry = { line, head, description: [head.rest] };
      proseIndent = undefined;
    } else if (line.text === '') {
      proseIndent = undefined;
    } else {
      if (entry && line.indent > entry.line.indent) entry.description.push(line.text);
      else close();
      proseIndent = line.text.endsWith(':') ? undefined : line.indent;
    }
  }
  close();
  return list.options;
}

function beginsOption(
  line: Line,
  head: Head,
  previous: Line | undefined,
  proseIndent: number | undefined,
): boolean {
  if (line.indent === proseIndent && !standsApart(head)) return false;
  if (!previous) return true;
  if (!isLong(line)) return line.indent <= previous.indent;

  const longColumn = previous.indent + (isLong(previous) ? 0 : SHORT_NAME_WIDTH);
  return line.indent <= longColumn || head.rest.startsWith('  ');
}

function isLong({ text }: Line): boolean {
  return text.startsWith('--');
}
