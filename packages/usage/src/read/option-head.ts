// types/option-head.ts takes the same steps at compile time. A change here needs the same change there.

/** The start of an option's line: `-j, --jobs <int>`. */
export interface Head {
  readonly names: string[];
  readonly placeholder: Placeholder | undefined;
  /** What follows, untrimmed. */
  readonly rest: string;
}

export interface Placeholder {
  /** As written, with its brackets and without `...`. */
  readonly token: string;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

const CLOSERS: Record<string, string | undefined> = { '<': '>', '[': ']', '{': '}', '"': '"' };

/** `undefined` if the text does not begin with an option. `isDeclared` knows the names of earlier lines. */
export function readHead(text: string, isDeclared: (name: string) => boolean): Head | undefined {
  // wget's `-nv, --no-verbose`: getopt has no short names of two letters, but the long name holds.
  const head = readNames(text.replace(/^-[^ ,-][^ ,], +(?=--)/, ''), isDeclared);
  if (!head || head.names.some(name => name.startsWith('--')) || !/^ +--/.test(head.rest)) return head;

  // patch's `-p NUM  --strip=NUM  …` has the long names in a column of their own.
  const long = readNames(head.rest.trimStart(), isDeclared);
  if (!long || !standsApart(long) || long.names.some(isDeclared)) return head;
  return {
    names: [...head.names, ...long.names],
    placeholder: head.placeholder ?? long.placeholder,
    rest: long.rest,
  };
}

function readNames(text: string, isDeclared: (name: string) => boolean): Head | undefined {
  const names = new Set<string>();
  let placeholder: Placeholder | undefined;
  let rest: string | undefined;

  for (let next: string | undefined = text; next !== undefined; next = afterSeparator(rest)) {
    const spelt: string = next.replace(/^--\[no-\]/, '--');
    const end = endOf(spelt, /[ ,=[<|]/);
    const name = withoutDots(spelt.slice(0, end));
    const after = spelt.slice(end);
    const [found, remainder] = readPlaceholder(after);
    if (!isName(name) || (after.startsWith('=') && endsSentence(found))) break;

    rest = remainder;
    // GNU's `-p, --indicator-style=slash` says what -p stands for. It does not declare the long name again.
    const isExample =
      after.startsWith('=') && isLowerCaseWord(found) && (names.has(name) || isDeclared(name));
    if (isExample) continue;
    names.add(name);
    placeholder ??= found;
  }
  return rest === undefined ? undefined : { names: [...names], placeholder, rest };
}

/** Is the head followed by a column's gap, or by nothing? A sentence that begins with an option is not. */
export function standsApart({ rest }: Head): boolean {
  return rest === '' || rest === ',' || rest.startsWith('  ');
}

function afterSeparator(rest: string): string | undefined {
  const separator = /^(?:, *| \| |\|| )(?=-)/.exec(rest);
  return separator ? rest.slice(separator[0].length) : undefined;
}

function isName(name: string): boolean {
  if (!name.startsWith('--')) return /^-[^-]$/.test(name);
  return /^--[^-]/.test(name) && !/[()\]>{}'"`;:*/\\!?$&]|\.$/.test(name);
}

function readPlaceholder(after: string): [Placeholder | undefined, string] {
  if (after.startsWith('[')) {
    const [whole, rest] = readToken(after);
    const token = withoutDots(whole).replace(/^\[=?/, '').replace(/\]$/, '');
    return [{ token, isOptional: true, repeats: whole.endsWith('...') }, rest];
  }
  if (!/^[=< ]/.test(after)) return [undefined, after];

  const [whole, rest] = readToken(after.replace(/^[= ]/, ''));
  if (after.startsWith(' ') && !looksLikePlaceholder(whole)) return [undefined, after];
  const spacedDots = rest.startsWith(' ...');
  const token = withoutDots(whole).replace(/\.\.\.>$/, '>');
  const repeats = spacedDots || (token !== whole && token !== '');
  return [{ token, isOptional: false, repeats }, spacedDots ? rest.slice(' ...'.length) : rest];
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
  if (token.startsWith('[')) return !token.includes(' ') && token !== '[required]';
  if (/^[<{"]/.test(token)) return true;
  return !/^[-(]/.test(token) && token === token.toUpperCase() && token !== token.toLowerCase();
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
