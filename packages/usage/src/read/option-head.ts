// types/option-head.ts takes the same steps at compile time. A change here needs the same change there.

/** The start of an option's line: `-j, --jobs <int>`. */
export interface Head {
  readonly names: string[];
  readonly placeholder: Placeholder | undefined;
  /** A name ends in `...`. */
  readonly counts: boolean;
  /** What follows, untrimmed. */
  readonly rest: string;
}

export interface Placeholder {
  /** As written, with its brackets and without `...`. */
  readonly token: string;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

export interface Dialect {
  /** As in arguable, whose placeholders stand in a column of their own. */
  readonly hasMarkers: boolean;
  readonly isStrict: boolean;
}

type IsDeclared = (name: string) => boolean;

const CLOSERS: Record<string, string | undefined> = { '<': '>', '[': ']', '{': '}', '"': '"' };
const LENIENT = { hasMarkers: false, isStrict: false };

/** `undefined` if the text does not begin with an option. `isDeclared` knows the names of earlier lines. */
export function readHead(text: string, isDeclared: IsDeclared, dialect: Dialect = LENIENT): Head | undefined {
  // wget's `-nv, --no-verbose`: getopt has no short names of two letters, but the long name holds.
  const head = readNames(
    text[3] === ',' ? text.replace(/^-[^ ,-][^ ,], +(?=--)/, '') : text,
    isDeclared,
    dialect.isStrict,
  );
  return head && withValueColumn(withLongColumn(head, isDeclared), dialect.hasMarkers);
}

/** patch's `-p NUM  --strip=NUM  …` has the long names in a column of their own. */
function withLongColumn(head: Head, isDeclared: IsDeclared): Head {
  if (head.names.some(name => name.startsWith('--')) || !/^ +--/.test(head.rest)) return head;
  const long = readNames(head.rest.trimStart(), isDeclared, false);
  if (!long || !standsApart(long) || long.names.some(isDeclared)) return head;
  return {
    ...long,
    names: [...head.names, ...long.names],
    placeholder: head.placeholder ?? long.placeholder,
  };
}

/** `--out   <file>   where`. Without a second gap it may as well begin the description: `[experimental] go faster`. */
function withValueColumn(head: Head, hasMarkers: boolean): Head {
  const column = head.rest.trimStart();
  if (
    head.placeholder ||
    !head.rest.startsWith('  ') ||
    /^(?:"|\[(?:boolean\]|required|default|env))/i.test(column)
  )
    return head;
  const [placeholder, rest] = readPlaceholder(` ${column}`, false);
  if (!placeholder || !looksLikePlaceholder(readToken(column)[0]) || endsSentence(placeholder)) return head;
  const isValue =
    rest.startsWith('  ') || (rest === '' && /^[<{]/.test(column)) || (hasMarkers && /^[<[]/.test(column));
  return isValue ? { ...head, placeholder, rest } : head;
}

function readNames(text: string, isDeclared: IsDeclared, isStrict: boolean): Head | undefined {
  const names = new Set<string>();
  let placeholder: Placeholder | undefined;
  let rest: string | undefined;
  let counts = false;

  for (let next: string | undefined = text; next !== undefined; next = afterSeparator(rest)) {
    const spelt: string = next.startsWith('--[no-]') ? next.replace('[no-]', '') : next;
    const end = endOf(spelt, /[ ,=[<|]|\/-/);
    const name = withoutDots(spelt.slice(0, end));
    const after = spelt.slice(end);
    const [found, remainder] = readPlaceholder(after, isStrict || placeholder !== undefined);
    if (!isName(name) || (after.startsWith('=') && endsSentence(found))) break;

    rest = remainder;
    // GNU's `-p, --indicator-style=slash` says what -p stands for. It does not declare the long name again.
    const isExample =
      after.startsWith('=') && isLowerCaseWord(found) && (names.has(name) || isDeclared(name));
    if (isExample) continue;
    names.add(name);
    placeholder ??= found;
    counts ||= name.length < end;
  }
  return rest === undefined ? undefined : { names: [...names], placeholder, counts, rest };
}

/** Is the head followed by a column's gap, or by nothing? A sentence that begins with an option is not. */
export function standsApart({ rest }: Head): boolean {
  return rest === '' || rest === ',' || rest.startsWith('  ') || rest.startsWith(',  ');
}

function afterSeparator(rest: string): string | undefined {
  const separator = /^(?:, *| [|/] |[|/ ])(?=-)/.exec(rest);
  return separator ? rest.slice(separator[0].length) : undefined;
}

function isName(name: string): boolean {
  if (!name.startsWith('--')) return name.length === 2 && name.startsWith('-');
  return name.length > 2 && name[2] !== '-' && !/[()\]>{}'"`;:*/\\!?$&]|\.$/.test(name);
}

/** `takesLastWord`: a plain word at the end of the line is a value, and not the description. */
function readPlaceholder(after: string, takesLastWord: boolean): [Placeholder | undefined, string] {
  if (after.startsWith('[')) {
    const [whole, rest] = readToken(after);
    const token = withoutDots(whole).replace(/^\[=?/, '').replace(/\]$/, '');
    return [{ token, isOptional: true, repeats: whole.endsWith('...') }, rest];
  }
  if (after === '' || !'=< '.includes(after.charAt(0))) return [undefined, after];

  const [whole, rest] = readToken(after.startsWith('<') ? after : after.slice(1));
  const isPlainValue = isWord(whole) && (/^(?: {2}|,$|, -)/.test(rest) || (takesLastWord && rest === ''));
  if (after.startsWith(' ') && !looksLikePlaceholder(whole) && !isPlainValue) return [undefined, after];
  // argparse writes `FILE [FILE ...]`.
  const dots = [' ...', ` [${whole} ...]`].find(it => rest.startsWith(it)) ?? '';
  const token = whole.includes('...') ? withoutDots(whole).replace(/ ?\.\.\.(?=[>\]]$)/, '') : whole;
  return [
    { token, isOptional: false, repeats: dots !== '' || (token !== whole && token !== '') },
    rest.slice(dots.length),
  ];
}

/** It begins with a letter, and does not end a clause. */
export function isWord(token: string): boolean {
  return (
    token.charAt(0).toLowerCase() !== token.charAt(0).toUpperCase() && !/[.;:)]$/.test(withoutDots(token))
  );
}

/** One word, in which brackets may hold spaces and commas. A bracket that is never closed takes the rest. */
function readToken(text: string): [string, string] {
  const closer = CLOSERS[text.charAt(0)];
  const bracketed = closer ? text.indexOf(closer, 1) + 1 || text.length : 0;
  const end = bracketed + endOf(text.slice(bracketed), / |,[ -]|,$/);
  return [text.slice(0, end), text.slice(end)];
}

function looksLikePlaceholder(token: string): boolean {
  // With a space inside, square brackets are a remark: `[default: 4]`.
  if (token.startsWith('[')) return !token.replace(/ \.\.\.\]$/, '').includes(' ') && token !== '[required]';
  if (token.charAt(0) in CLOSERS) return true;
  return (
    !token.startsWith('-') &&
    !token.startsWith('(') &&
    token === token.toUpperCase() &&
    token !== token.toLowerCase()
  );
}

function isLowerCaseWord(placeholder: Placeholder | undefined): boolean {
  return placeholder?.token === placeholder?.token.toLowerCase() && !/^[<[{"]/.test(placeholder?.token ?? '');
}

function endsSentence(placeholder: Placeholder | undefined): boolean {
  return /[.;:]$/.test(placeholder?.token ?? '');
}

function withoutDots(word: string): string {
  return word.endsWith('...') ? word.slice(0, -'...'.length) : word;
}

function endOf(text: string, pattern: RegExp): number {
  const index = text.search(pattern);
  return index === -1 ? text.length : index;
}
