import { untypeset, visible } from './typography.js';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  /** As it was written, for display. */
  readonly raw: string;
  readonly indent: number;
  /** For reading: trimmed, and as plain as if it had been typed in a terminal. */
  readonly text: string;
}

export function toLines(document: string, tidy: (text: string) => string = String): Line[] {
  return document
    .slice(document.startsWith('\uFEFF') ? 1 : 0)
    .split('\n')
    .map((line, index) => {
      const raw = line.trimEnd();
      const spaced = visible(raw);
      const indent = spaced.length - spaced.trimStart().length;
      return { number: index + 1, raw, indent, text: tidy(untypeset(spaced.slice(indent))) };
    });
}

/** The lines as one text, without the blank lines around them and the indentation that they share. */
export function display(lines: readonly Pick<Line, 'raw'>[]): string {
  const margin = lines.reduce(
    (least, { raw }) => (raw ? Math.min(least, raw.length - raw.trimStart().length) : least),
    Infinity,
  );
  const first = lines.findIndex(({ raw }) => raw !== '');
  return lines
    .slice(first)
    .map(({ raw }) => raw.slice(margin))
    .join('\n')
    .trimEnd();
}

/** The author's mistake, as opposed to the user's. */
export function documentError(line: number, message: string): SyntaxError {
  return new SyntaxError(`Line ${line} of the usage document: ${message}`);
}
