// types/help-text.ts reads the same markers at compile time.
import { documentError, type Line } from './lines.js';

export interface Section {
  readonly command: string | undefined;
  /** For each word of the command, its other names. */
  readonly aliases: string[][];
  readonly locales: string[];
  readonly line: number;
  readonly help: Line[];
  readonly messages: Line[];
}

const HELP_MARKERS = [/^(?:(\S+(?: \S+)*?) _ )?usage: (\w.*)$/, /^(?:(\S+(?: \S+)*?), )?usage ___ (\w.*)$/];

export function isMarker(text: string): boolean {
  return text.startsWith('___ ') && text.slice('___ '.length).endsWith(' ___');
}

/** A document without markers is one section. In one with markers, what lies outside them is left out. */
export function readSections(lines: Line[]): Section[] {
  if (!lines.some(({ text }) => isMarker(text))) {
    return [{ command: undefined, aliases: [], locales: [], line: 1, help: lines, messages: [] }];
  }

  const sections: Section[] = [];
  let open: Line[] = [];
  for (const line of lines) {
    if (isMarker(line.text)) open = follow(line, sections);
    else open.push(line);
  }
  return sections;
}

/** Gives the list that the lines after this marker belong in. */
function follow({ text, number }: Line, sections: Section[]): Line[] {
  const title = text.slice('___ '.length, -' ___'.length);
  const [, path, locales] = HELP_MARKERS.map(marker => marker.exec(title)).find(Boolean) ?? [];
  const words = path?.split(' ').map(word => word.split('|')) ?? [];
  if (locales !== undefined && words.flat().every(word => /^[^-]/.test(word))) {
    const command = words.map(([name]) => name).join(' ') || undefined;
    const aliases = words.map(names => names.slice(1));
    const section = {
      command,
      aliases,
      locales: locales.split(/[, ]+/),
      line: number,
      help: [],
      messages: [],
    };
    sections.push(section);
    return section.help;
  }

  const isEnd = title === 'usage' || title === '.';
  if (!isEnd && title !== 'strings' && title !== '$') {
    const examples =
      '"___ usage: en_US ___", "___ add _ usage: en_US ___", "___ strings ___" or "___ usage ___"';
    throw documentError(number, `"${text}" is no marker. Write one like ${examples}.`);
  }
  const above = sections.at(-1);
  if (!above)
    throw documentError(number, `"${text}" needs a section above it, such as "___ usage: en_US ___".`);
  return isEnd ? [] : above.messages;
}
