import { display, toLines } from './lines.js';
import { visible } from './typography.js';

/** One line of a manual. `level` is that of a heading, and 0 for anything else. */
export interface Block {
  readonly number: number;
  readonly level: number;
  readonly text: string;
}

// Markdown takes a line that is indented further for code.
const MAX_INDENT = 3;

/** Finds the headings, of both styles, outside code fences. The fences and the underlines are left out. */
export function toBlocks(document: string): Block[] {
  const lines = toLines(document);
  const margin = lines.reduce(
    (least, { text, indent }) => (text ? Math.min(least, indent) : least),
    Infinity,
  );
  const blocks: Block[] = [];
  let fence: string | undefined;
  let mayBeUnderlined = false;

  for (const { number, indent, raw } of lines) {
    const text = visible(raw).slice(indent);
    const isMarkup = indent - margin <= MAX_INDENT;
    const marks = isMarkup ? /^(?:`{3,}(?!.*`)|~{3,})/.exec(text.slice(0, 200))?.[0] : undefined;
    const hashes = isMarkup && !fence ? /^#{1,6}(?= )/.exec(text)?.[0] : undefined;
    const above = mayBeUnderlined ? blocks.at(-1) : undefined;
    mayBeUnderlined = false;

    if (fence ? marks === text && marks.startsWith(fence) : marks) {
      fence = fence ? undefined : marks;
    } else if (hashes) {
      blocks.push({
        number,
        level: hashes.length,
        text: plain(text.slice(hashes.length).replace(/ #+$/, '')),
      });
    } else if (above && isMarkup && /^(?:=+|-+)$/.test(text)) {
      blocks[blocks.length - 1] = { ...above, level: text.startsWith('=') ? 1 : 2, text: plain(above.text) };
    } else {
      blocks.push({ number, level: 0, text: text && ' '.repeat(indent - margin) + text });
      mayBeUnderlined = !fence && text !== '';
    }
  }
  return blocks;
}

/** Without emphasis, code marks and escapes. */
export function plain(text: string): string {
  return text.replace(/\\([^\w\s])|`|\*\*/g, '$1').trim();
}

/** For a terminal, laid out like a man page. */
export function render(blocks: readonly Block[]): string {
  const marginOf = ({ level }: Block): string => ' '.repeat(level === 0 ? 6 : level > 2 ? 2 : 0);
  const isAfterHeading = (index: number): boolean => Number(blocks[index - 1]?.level) > 0;
  return display(
    blocks
      .map(block => ({ raw: block.text && marginOf(block) + block.text }))
      .filter(({ raw }, index) => raw !== '' || !isAfterHeading(index) || blocks[index + 1]?.level !== 0),
  );
}
