import type { Model, Page } from '../model.js';
import { readOptions } from './help-text.js';
import { display, documentError, toLines } from './lines.js';
import { readMessages } from './messages.js';
import { readSections } from './sections.js';
import { readOperands } from './synopsis.js';

/** Reads a help text, with or without sections. */
export function readText(document: string): Model {
  const pages = new Map<string | undefined, [Page, ...Page[]]>();
  const declared = new Set<string>();
  const titles = new Set<string>();

  for (const { command, locales, line, help, messages } of readSections(toLines(document))) {
    for (const locale of locales) {
      const title = `${command ?? ''} ${locale}`;
      if (titles.has(title)) throw documentError(line, `the section "${title.trim()}" is already given.`);
      titles.add(title);
    }

    const options = readOptions(help);
    const page = {
      locales,
      options,
      text: display(help),
      operands: readOperands(help),
      messages: readMessages(messages),
    };
    const earlier = pages.get(command);
    for (const option of options) {
      for (const name of option.names) {
        if (!earlier) declared.add(`${command ?? ''} ${name}`);
        else if (!declared.has(`${command ?? ''} ${name}`) && !declared.has(` ${name}`)) {
          throw documentError(
            option.line,
            `${name} is not in the first language. Names are never translated.`,
          );
        }
      }
    }
    if (earlier) earlier.push(page);
    else pages.set(command, [page]);
  }
  return { pages, convertsOperands: false };
}
