// types/spacing.ts does the same at compile time.

/** Takes out the spaces that mean nothing: `Usage :`, `( default : 4 )`, `<png | webp>`. A default keeps its own. */
export function tighten(text: string): string {
  if (!/[([<{|] | [:=|,)\]>}]|\{.*, |<.*: |env/i.test(text)) return text;
  const [before = '', ...remark] = text
    .replace(/^(usage|or) +:/i, '$1:')
    .replace(/([([]) +(?=default *[:=]|env(?: var)? *[:=]|required *[,)\]])/gi, '$1')
    .replace(/(?<=[([]|, )required +(?=[,)\]])/gi, word => word.trimEnd())
    .replace(
      /((?:[([]|[,;] )(?:default|env(?: var)?)) +(?=:)|([([](?:default|env(?: var)?)) +(?==)/gi,
      '$1$2',
    )
    .replace(/((?:[([]|[,;] )env(?: var)?[:=]) +(\$?\w+) *(?=[,;)\]])/gi, '$1 $2')
    .split(/(default[:=].*)/i);
  const squeeze = (bracket: string): string => bracket.replace(/ *([<>{}|,:]) */g, '$1');
  return before.replace(/<[^<>]*>|\{[^{}]*\}/g, squeeze) + remark.join('');
}

/**
 * Reads a document without those spaces. If that finds a fault, what they stand in stays prose, so that a text which has
 * loaded before goes on loading.
 */
export function withOrWithoutSpaces<T>(read: (tidy: (text: string) => string) => T): T {
  try {
    return read(tighten);
  } catch (fault) {
    try {
      return read(String);
    } catch {
      throw fault;
    }
  }
}
