import { stripVTControlCharacters } from 'node:util';

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

// Each segment carries a copy of its input in some versions of Node, so the segmenter gets short texts.
const WINDOW = 1024;
// How far what follows can change where a word ends, in scripts that are written without spaces.
const LOOKAHEAD = 64;
const SEPARATORS = [' ', '\n', '\t', '。', '、'];

/** The words of a stream of text, in lower case, a batch at a time. A word may span pieces. */
export async function* wordsOf(pieces: AsyncIterable<string>): AsyncIterable<string[]> {
  let pending = '';
  let window = WINDOW;
  for await (const piece of pieces) {
    pending += piece;
    while (pending.length >= window) {
      const end = safeEnd(pending.slice(0, window));
      // No safe end means one word fills the window.
      window = end === 0 ? window * 2 : WINDOW;
      yield wordsIn(pending.slice(0, end));
      pending = pending.slice(end);
    }
  }
  yield wordsIn(pending);
}

function safeEnd(text: string): number {
  const afterSeparator = Math.max(...SEPARATORS.map(separator => text.lastIndexOf(separator))) + 1;
  return afterSeparator || (segmenter.segment(text).containing(text.length - LOOKAHEAD)?.index ?? 0);
}

function wordsIn(text: string): string[] {
  const words: string[] = [];
  for (const { segment, isWordLike } of segmenter.segment(stripVTControlCharacters(text))) {
    if (isWordLike) words.push(segment.toLowerCase().normalize().replaceAll('’', "'"));
  }
  return words;
}
