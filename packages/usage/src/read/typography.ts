// types/typography.ts does the same at compile time.

const ASCII = /^[ -~]*$/;
// eslint-disable-next-line no-control-regex
const COLOURS_AND_LINKS = /\x1b\[K|\x1b\[[^m\x1b]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** Without what cannot be seen, and with plain spaces. */
export function visible(line: string): string {
  if (ASCII.test(line)) return line;
  return line
    .replace(COLOURS_AND_LINKS, '')
    .replace(/[\u00AD\u200B\uFEFF]/g, '')
    .replace(/[\u00A0\u2002-\u200A\u202F\u3000]/g, ' ')
    .replaceAll('\t', ' '.repeat(8))
    .trimEnd();
}

/** Undoes a word processor's dashes, quotes and dots. From a default on they stay, since there they may be meant. */
export function untypeset(text: string): string {
  if (ASCII.test(text)) return text;
  const [before = '', ...remark] = text.split(/((?:[([] *|, )default *[:=].*)/i);
  const plain = before
    // It makes one long dash of two hyphens, and sometimes of one.
    .replace(/(?<=^|[ [(|,/])[–—](?=[a-z][a-z\d]|\[no)/gi, '--')
    .replace(/[\u2010\u2011–—−]/g, '-')
    .replace(/[“”„]/g, '"')
    .replaceAll('…', '...');
  return plain + remark.join('').replace(/[\u2010\u2011]|[–−](?=\d)(?<!\d.)/g, '-');
}
