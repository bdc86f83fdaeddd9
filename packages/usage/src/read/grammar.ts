// types/synopsis.ts reads the same tokens at compile time.
import type { Option } from '../model.js';
import type { Operand, Pattern } from '../pattern.js';
import { documentError } from './lines.js';
import { readHead } from './option-head.js';
import { camelCase, kindOf, OptionList } from './option-list.js';
import { either, optional, repeated, sequence } from './patterns.js';
import type { Form } from './synopsis.js';

const TOKEN = /\.\.\.|[[\]()|]|(?:<[^<>]*>|\{[^{}]*\}|\[=[^[\]]*\]|\[no-\]|(?!\.\.\.)[^\s[\]()|])+/g;
const MAX_NESTING = 50;

/** Reads the forms of one page into a pattern. An option that they are the first to name is added to `declared`. */
export class GrammarReader {
  readonly declared = new OptionList('text', true);

  readonly #known: ReadonlyMap<string, Option>;
  readonly #isGroup: boolean;
  readonly #operands = new Map<string, Operand>();
  #tokens: string[] = [];
  #line = 0;

  /** `known`: the options that are described, or inherited, by name. */
  constructor(known: ReadonlyMap<string, Option>, isGroup: boolean) {
    this.#known = known;
    this.#isGroup = isGroup;
  }

  read(forms: readonly Form[]): Pattern {
    return either(
      forms.map(({ text, line }) => {
        this.#line = line;
        // Reversed, so that the next one is popped.
        this.#tokens = (text.replaceAll('...>', '>...').match(TOKEN) ?? []).reverse();
        return this.#group(undefined, 0);
      }),
    );
  }

  #group(closer: string | undefined, depth: number): Pattern {
    if (depth > MAX_NESTING) throw this.#fault('nests its brackets too deep. Write several forms.');
    const choices: Pattern[][] = [[]];
    for (let token = this.#tokens.pop(); token !== closer; token = this.#tokens.pop()) {
      const items = choices.at(-1) as Pattern[];
      if (token === undefined) throw this.#fault(`lacks a closing "${closer}".`);
      if (token === ']' || token === ')') throw this.#fault(`has a "${token}" that closes nothing.`);
      if (token === '|') choices.push([]);
      else if (token === '...') items.push(repeated(items.pop(), this.#fault));
      else if (token === '[' || token === '(') items.push(this.#group(token === '[' ? ']' : ')', depth + 1));
      else items.push(this.#word(token));
    }

    if (closer === ']' && choices.length === 1 && choices[0]?.[0]?.type === 'divider') {
      // docopt's `[--]` only says that the options can be ended.
      const [divider, ...others] = choices[0];
      return others.length === 0
        ? sequence([], this.#fault)
        : optional(sequence([divider, ...others.map(optional)], this.#fault));
    }
    // In `[-a -b]` each is optional by itself. `[(-a -b)]` is both or neither.
    if (closer === ']' && choices.length === 1) return sequence(choices.flat().map(optional), this.#fault);
    const pattern = either(choices.map(items => sequence(items, this.#fault)));
    return closer === ']' ? optional(pattern) : pattern;
  }

  #word(token: string): Pattern {
    if (/^<?(options?|flags)>?$/i.test(token) && token !== '<option>') return { type: 'rest' };
    if (token === '--') return { type: 'divider' };
    if (this.#isGroup && token === 'command') return { type: 'sequence', items: [] };
    return /^-./.test(token) ? this.#option(token) : this.#operand(token);
  }

  #option(token: string): Pattern {
    const spelt = token.replace(/^--\[no-\]/, '--');
    const [, name = '', tail = ''] = /^(--[^=<[]*|-.)(.*)$/su.exec(spelt) ?? [];
    const known = this.#known.get(name) ?? this.declared.named(name);
    const next = this.#tokens.at(-1) ?? '';

    let value = tail;
    if (tail && !/^[=<[]/.test(tail) && (known?.arity ?? 'flag') === 'flag') {
      this.#tokens.push(`-${tail}`);
      value = '';
    } else if (
      !tail &&
      (known ? known.arity === 'value' && /^[^-[\]()|.]/.test(next) : isPlaceholder(next))
    ) {
      value = ` ${this.#tokens.pop()}`;
    }

    const head = readHead(name + value, () => false);
    if (!known && head?.names[0] === name && head.rest === '') this.declared.add(head, '', this.#line);
    const option = known ?? this.declared.named(name);
    if (!option) throw this.#fault(`has "${token}", which is no option.`);

    const kind = kindOf(head?.placeholder) ?? option.kind;
    if (value && (option.arity === 'flag' || String(kind) !== String(option.kind))) {
      throw this.#fault(`gives ${name} another value than line ${option.line} does. Make the two agree.`);
    }
    return { type: 'options', keys: [option.key], min: 1, max: 1 };
  }

  #operand(token: string): Pattern {
    const [, name, type] = /^<([^<>:|]+)(?::([^<>]+))?>$/.exec(token) ?? /^"?([^"]+)"?$/.exec(token) ?? [];
    const isCapitals = name !== undefined && name === name.toUpperCase() && name !== name.toLowerCase();
    if (!name || !/^[\p{L}\d][\p{L}\d _.-]*$/u.test(name) || !(isCapitals || token.startsWith('<'))) {
      throw this.#fault(
        `has "${token}". Write an operand as <name>, NAME or <name:one|two>, and give a command a section of its own. ` +
          'Prose needs a blank line above it.',
      );
    }
    const kind =
      type === undefined ? 'text' : kindOf({ token: `<${type}>`, isOptional: false, repeats: false });
    if (!kind)
      throw this.#fault(`has "${token}". The type of an operand is int, number, or choices such as one|two.`);

    const key = camelCase((isCapitals ? name.toLowerCase() : name).replaceAll(/[_ ]/g, '-'));
    const operand = this.#operands.get(key) ?? {
      type: 'operand',
      key,
      kind,
      label: token.replace(/:.*>/, '>'),
    };
    if (String(operand.kind) !== String(kind))
      throw this.#fault(`gives ${operand.label} two types. Give it one.`);
    this.#operands.set(key, operand);
    return operand;
  }

  readonly #fault = (what: string): SyntaxError => documentError(this.#line, `the synopsis ${what}`);
}

function isPlaceholder(token: string): boolean {
  return (
    /^[<{"]/.test(token) ||
    (!token.startsWith('-') && token === token.toUpperCase() && token !== token.toLowerCase())
  );
}
