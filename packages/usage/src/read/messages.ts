import type { Message } from '../model.js';
import { display, documentError, type Line } from './lines.js';

/** Each message is `key:` or `key (2, 1):`, with its text behind the colon or indented below. */
export function readMessages(lines: readonly Line[]): Map<string, Message> {
  const entries: [Line, Line[]][] = [];
  for (const line of lines) {
    const entry = entries.at(-1);
    if (entry && (line.text === '' || line.indent > entry[0].indent)) entry[1].push(line);
    else if (line.text !== '') entries.push([line, []]);
  }

  const messages = new Map<string, Message>();
  for (const [{ raw, number }, body] of entries) {
    const heading = raw.trim().replaceAll('\t', ' '.repeat(8)).replaceAll('\u00A0', ' ');
    const colon = heading.search(/:( |$)/);
    const text = [heading.slice(colon + 1).trim(), display(body)].filter(Boolean).join('\n');
    if (colon < 1 || text === '')
      throw documentError(number, 'a message is its key, a colon, and then its text.');

    const label = heading.slice(0, colon);
    const positions = /\(([\d, ]+)\)$/.exec(label);
    const key = label.slice(0, positions?.index).trim();
    const order = positions?.[1]?.split(',').map(Number);
    if (order?.some(position => !(position >= 1)))
      throw documentError(number, 'positions are counted from 1.');
    if (messages.has(key)) throw documentError(number, `the message "${key}" is already given.`);
    messages.set(key, { text, order });
  }
  return messages;
}
