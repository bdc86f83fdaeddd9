import { mainNameOf, type Option, type ValueKind } from '../model.js';
import { convert, describeKind } from '../parse/values.js';
import { documentError } from './lines.js';
import type { Head, Placeholder } from './option-head.js';
import { readFallback, saysRequired } from './remarks.js';

/** The options of one page, checked as they are added. */
export class OptionList {
  readonly #byKey = new Map<string, Option>();
  readonly #byName = new Map<string, Option>();
  readonly #plainKind: ValueKind;

  /** `plainKind`: that of a value whose placeholder names no type. */
  constructor(plainKind: 'text' | 'auto') {
    this.#plainKind = plainKind;
  }

  get options(): Option[] {
    return [...this.#byKey.values()];
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  add({ names, placeholder }: Head, description: string, line: number): void {
    const name = mainNameOf(names);
    if (name === undefined) return;
    if (placeholder?.token.startsWith('<') && !placeholder.token.includes('>')) {
      throw documentError(line, `the placeholder of ${name} has no closing ">".`);
    }

    const option = this.#merged({
      key: keyOf(name),
      names,
      arity: placeholder ? (placeholder.isOptional ? 'optional value' : 'value') : 'flag',
      kind: kindOf(placeholder) ?? this.#plainKind,
      repeats: placeholder?.repeats === true,
      isRequired: saysRequired(description),
      fallback: readFallback(description),
      line,
    });
    checkFallback(option, name);
    this.#byKey.set(option.key, option);
    for (const each of option.names) this.#byName.set(each, option);
  }

  #merged(option: Option): Option {
    const earlier = this.#byKey.get(option.key);
    // GNU lists `--time` and `--time=WORD` apart. Together they are `--time[=WORD]`.
    const completes =
      earlier?.arity === 'flag' &&
      option.arity !== 'flag' &&
      option.names.some(name => earlier.names.includes(name));

    for (const name of option.names) {
      const holder = this.#byName.get(name);
      if (!holder || (completes && holder === earlier)) continue;
      throw documentError(option.line, `${name} is already declared, on line ${holder.line}.`);
    }
    if (!earlier) return option;
    if (completes)
      return { ...option, names: [...new Set([...earlier.names, ...option.names])], arity: 'optional value' };
    throw documentError(
      option.line,
      `this option and that of line ${earlier.line} both have the key "${option.key}".`,
    );
  }
}

/** `--dry-run` gives `dryRun`, and `-n` gives `n`. */
export function keyOf(name: string): string {
  const [first = '', ...others] = name.replace(/^--?/, '').split('-');
  return first + others.map(word => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function kindOf(placeholder: Placeholder | undefined): ValueKind | undefined {
  const token = placeholder?.token ?? '';
  if (token.startsWith('"')) return 'text';

  const inside = /^(?:<.*>|\[.*\]|\{.*\})$/s.test(token) ? token.slice(1, -1) : token;
  if (/[<>[\]{} ]/.test(inside)) return undefined;
  if (inside === 'int' || inside === 'number') return inside;
  if (token.startsWith('{') && inside.includes(',')) return inside.split(',');
  // `FILE|DIR` is two placeholders, not two words to choose from.
  const isCapitals = inside === token && inside === inside.toUpperCase();
  return inside.includes('|') && !isCapitals ? inside.split('|') : undefined;
}

function checkFallback({ arity, fallback, kind, line }: Option, name: string): void {
  if (arity === 'flag' || !fallback || fallback.variable || convert(fallback.text, kind) !== undefined)
    return;
  throw documentError(line, `the default of ${name} must be ${describeKind(kind)}, not "${fallback.text}".`);
}
