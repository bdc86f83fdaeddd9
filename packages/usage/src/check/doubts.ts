// What a description seems to say in words that are not read. Only a check loads this, so the reader need not guess.
import { toBoolean } from '../parse/values.js';

/** The words that were found, and the spelling that would be read. */
export interface Doubt {
  readonly found: string;
  readonly spelling: string;
}

/** What is read already. */
export interface Known {
  readonly isFlag: boolean;
  readonly hasDefault: boolean;
  readonly hasVariable: boolean;
  readonly isRequired: boolean;
}

// One word, or a quoted text, that ends its clause. "Defaults to the number of cores" is prose, and has no spelling.
const VALUE = String.raw`("[^"]*"|'[^']*'|\x60[^\x60]*\x60|[^\s()[\],;]*[^\s()[\],;.])(?= *(?:[)\],;]|\.(?: |$)|\.?$))`;
const DEFAULTS = [
  new RegExp(String.raw`\bdefault(?:s| value)?(?: +(?:to|is) +| *[:=] *)${VALUE}`, 'i'),
  new RegExp(String.raw`(?<=[([,;] *)defaults? +${VALUE}`, 'i'),
  /(?<!\S)(\d\S*) by default\b/i,
];
const VARIABLES = [
  /[([] *\$([A-Za-z_]\w*) *[)\]]/,
  /\b[Ee]nv(?:ironment)?(?: var(?:iable)?)? *[:=]? *\$?([A-Z][A-Z\d_]+)\b/,
];
const REQUIRED = /(?:[([] *|^|[.;,] )(?:required|mandatory)(?= *(?:[.;,:)\]]|$)| - )/i;

export function doubtsIn(description: string, known: Known): Doubt[] {
  const first = (patterns: RegExp[]): RegExpExecArray | undefined =>
    patterns.map(it => it.exec(description) ?? undefined).find(Boolean);
  const doubts: Doubt[] = [];

  const [fallback, value = ''] = (!known.hasDefault && first(DEFAULTS)) || [];
  // A flag is off anyway.
  if (fallback && (!known.isFlag || toBoolean(value) === true))
    doubts.push({ found: fallback, spelling: `(default: ${value})` });
  const [environment, variable] = (!known.hasVariable && first(VARIABLES)) || [];
  if (environment) doubts.push({ found: environment, spelling: `(env: ${variable})` });
  const [required] = (!known.isRequired && !known.isFlag && first([REQUIRED])) || [];
  if (required) doubts.push({ found: required.replace(/^\W+/, ''), spelling: '(required)' });
  return doubts;
}

/** A placeholder that seems to name a type, which is then taken for text. */
export function doubtOfPlaceholder(token: string): Doubt | undefined {
  const [, name, type] = /^[<[{]?(?:([^:<>]+):)?([^<>[\]{}]+)[>\]}]?$/.exec(token) ?? [];
  if (type === undefined) return undefined;
  const kind = /^(u?int(eger|32|64)?)$/i.test(type)
    ? 'int'
    : /^(float|double|decimal)$/i.test(type) || (name && type === 'number')
      ? 'number'
      : undefined;
  const meant = kind ?? (name && /^[\w-]+(\|[\w-]+)+$/.test(type) ? type : undefined);
  return meant !== undefined && (name !== undefined || type !== meant)
    ? { found: token, spelling: `<${meant}>` }
    : undefined;
}
