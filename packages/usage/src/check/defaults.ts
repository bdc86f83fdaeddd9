// Defaults that a description gives in words. The advice depends on the option, since the value must be of its kind.
import type { Option } from '../model.js';
import { convert, toBoolean } from '../parse/values.js';
import { readFallback } from '../read/remarks.js';
import { type Doubt, isSwitch, nameOf, QUOTED, unquote } from './doubt.js';

// One word, or a quoted text, that ends its clause. "Defaults to the number of cores" is prose, and has no spelling.
const WORD = String.raw`(?:${QUOTED}|(?:[^\s()[\],;]|,(?=\w))*[^\s()[\],;.])`;
const SENTENCE_END = String.raw` *(?:[)\];]|\.(?: |$)|$)`;
// After "4, or 8 on Linux", the default is not 4.
const CLAUSE_END = String.raw`(?=${SENTENCE_END}| *,(?!\w| *(?:or|unless|if|when|except|but|else|otherwise)\b))`;
const VALUE = `(${WORD})${CLAUSE_END}`;
const VALUES = `(${WORD}(?:(?:,? and |, )${WORD})*)(?=${SENTENCE_END})`;

/** These say what the program does without a value. As a default, `stdout` would be the name of a file. */
const NO_VALUE =
  /^(?:std(?:in|out|err)|standard-\w+|none|nothing|empty|blank|unset|null|undefined|unlimited|everything|cwd|pwd|random|now|today|autodetect(?:ed)?|--?[a-z].*|.*<.*>.*)$/i;
const ON =
  /(?:(\S+) (?:is|are) )?(not |never )?(?:turned |switched )?\b((?:on|enabled|true|active) by default)(?= *(?:[)\];]|[.,](?: |$)|$))(?!, (?:unless|if|when|except)\b)/i;
/** Where a flag turns something off, it is that thing which is on by default. */
const TURNS_OFF =
  /^-*(?:no|not|disables?|skips?|without|omits?|hides?|suppress|silences?|ignores?|stops?|do not|don't|(?:turn|switch)\w*(?: \S+){0,3} off)\b/i;
const BRACED = /\$\{[A-Z_][A-Z\d_]*(?::?-[^}]*)?\}/;
const WELL_KNOWN = /\$\{(?:(?:HOME|USER|PWD|TMPDIR|HOSTNAME|XDG_\w+)\}|\w+:-)/;

export function doubtOfDefault(description: string, option: Option): Doubt | undefined {
  if (option.fallback) return undefined;
  const [found, value] = findDefault(description, option.repeats && option.arity !== 'flag' ? VALUES : VALUE);
  if (isSwitch(option)) {
    const isOn = found && toBoolean(unquote(value)) && !nameOf(option).startsWith('--no-');
    const words = isOn ? found : saysItIsOn(description, nameOf(option));
    return words ? { found: words, spelling: '(default: true)' } : undefined;
  }
  const advice = found ? adviseOn(value, option) : undefined;
  return found && advice ? { found, ...advice } : undefined;
}

/** `${HOME}` in a default that is read is taken as it stands. */
export function doubtOfBraces(option: Option): Doubt | undefined {
  const { variable, text = '' } = option.fallback ?? {};
  if (!BRACED.test(text)) return undefined;
  const found = variable ? `$${variable}${text}` : text;
  const advice = adviseOnVariable(found, option);
  if (advice.spelling) return { found, ...advice, spelling: `${advice.spelling} in place of its default` };
  // Otherwise it may be a pattern that the program fills in, such as `${NAME}-${VERSION}.tgz`.
  return WELL_KNOWN.test(text) ? { found, ...advice } : undefined;
}

/** The mark for this value, or `undefined` if it is no value that the option could have. */
export function adviseOn(written: string, option: Option): Omit<Doubt, 'found'> | undefined {
  const words = option.repeats
    ? (written.match(new RegExp(WORD, 'g')) ?? []).filter(word => word !== 'and')
    : [];
  const kind = option.arity === 'flag' ? 'int' : option.kind;
  if (words.length > 1) {
    const fits = words.every(word => convert(unquote(word), kind) !== undefined && !/[[\]$~]/.test(word));
    return fits
      ? { spelling: `(default: [${words.map(word => literal(unquote(word))).join(', ')}])` }
      : undefined;
  }

  const value = unquote(written);
  const isBare = value === written;
  const expanded = value.replace(/^~(?=\/|$)/, '$HOME').replace(/^process\.env\./, '$');
  if (/^\$[A-Za-z_]/.test(expanded) || BRACED.test(expanded)) return adviseOnVariable(expanded, option);
  if (kind === 'int' || kind === 'number') return adviseOnNumber(value, kind);

  const choice =
    typeof kind === 'string'
      ? value
      : [value, ...kind].find(it => kind.includes(it) && it.toLowerCase() === value.toLowerCase());
  if (choice === undefined || (typeof kind === 'string' && isBare && NO_VALUE.test(value))) return undefined;
  const spelling = `(default: ${literal(choice)})`;
  if (option.arity === 'optional value')
    return { spelling, note: `If you mean a bare ${nameOf(option)}, write "${value} if no value is given".` };
  // No list has every word that describes a value: `hostname`, `latest`, `NODE_ENV`.
  return typeof kind === 'string' && isBare && /^[a-z_]+$/i.test(value)
    ? { spelling, note: `If that only describes the value, write "${value} if not given".` }
    : { spelling };
}

function findDefault(description: string, value: string): [found: string | undefined, value: string] {
  const match = [
    String.raw`\bdefault(?:s| value)?(?: +(?:to|is) +| *[:=] *)${value}`,
    String.raw`(?<=[([,;] *)defaults? +${value}`,
    String.raw`(?<!\S)(\d\S*) by default\b`,
  ]
    .map(pattern => new RegExp(pattern, 'i').exec(description))
    .find(Boolean);
  return [match?.[0], match?.[1] ?? ''];
}

function saysItIsOn(description: string, name: string): string | undefined {
  const [, subject = 'it', denial, words] = ON.exec(description) ?? [];
  const isOfTheFlag = ['it', 'this', 'which', name.replace(/^-+/, '')].includes(
    subject.replace(/^\W+/, '').toLowerCase(),
  );
  return isOfTheFlag && !denial && !TURNS_OFF.test(name) && !TURNS_OFF.test(description) ? words : undefined;
}

function adviseOnNumber(value: string, kind: 'int' | 'number'): Omit<Doubt, 'found'> | undefined {
  const plain = value.replace(/(?<=\d)[,_](?=\d{3}(?!\d))/g, '');
  if (convert(plain, kind) !== undefined) return { spelling: `(default: ${plain})` };
  const [, digits, unit] = /^([+-]?\d*\.?\d+) ?([a-z%]*)$/i.exec(plain) ?? [];
  // A word such as `unlimited` is no number, so the program must be dealing with the absent option.
  if (digits === undefined || convert(digits, 'number') === undefined) return undefined;
  const spelling = `(default: ${digits})${convert(digits, kind) === undefined ? ', and <number> as its placeholder' : ''}`;
  return unit
    ? { spelling, note: `If the option does not count in "${unit}", convert the number.` }
    : { spelling };
}

function adviseOnVariable(value: string, option: Option): Omit<Doubt, 'found'> {
  const [, name, otherwise] = /^\$\{(\w+):?-([^}$]+)\}$/.exec(value) ?? [];
  const inner = otherwise && !option.variable ? adviseOn(`"${otherwise}"`, option) : undefined;
  if (inner?.spelling) return { ...inner, spelling: `(env: ${name}) ${inner.spelling}` };

  const [, braced, bare, rest = ''] = /^\$(?:\{(\w+)\}|(\w+))([^$]*)$/.exec(value) ?? [];
  const spelling = `(default: $${braced ?? bare}${rest})`;
  const read = readFallback(spelling);
  return read?.variable === (braced ?? bare) && read?.text === rest && !read.isProse
    ? { spelling }
    : {
        note: `A default can only begin with a variable. Work it out in your program, and write "${value} if not given" instead.`,
      };
}

/** In quotes, if it would otherwise be read as something else. */
function literal(value: string): string {
  if (/^[^\s()[\]"'`$,]+$/.test(value)) return value;
  return value.includes('"') ? `'${value}'` : `"${value}"`;
}
