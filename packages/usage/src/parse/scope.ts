import { type Command, pathOf } from '../commands.js';
import { indexOptions, mainNameOf, type Model, type Option } from '../model.js';
import type { ArityOf, OptionToken } from './tokens.js';

/** The options in force for one command: the global ones, over them those of its groups, and over those its own. */
export class Scope {
  /** One for each key of the result. */
  readonly options: readonly Option[];
  readonly byKey: ReadonlyMap<string, Option>;
  readonly byName: ReadonlyMap<string, Option>;
  /** For each declared `--no-x` that is no key of its own: the option that it turns off. */
  readonly turnsOff = new Map<Option, Option>();

  constructor({ pages, isStrict }: Model, command: Command) {
    const declared = pathOf(command).flatMap(name => pages.get(name)?.[0].options ?? []);
    const { byKey, byName } = indexOptions(declared);
    this.byKey = byKey;
    this.byName = byName;

    for (const option of byKey.values()) {
      const isNegation = option.isNegation === true || (isStrict && option.arity === 'flag');
      const positive = isNegation ? this.#positiveOf(String(mainNameOf(option.names))) : undefined;
      if (positive) this.turnsOff.set(option, positive);
    }
    this.options = [...byKey.values()].filter(option => !this.turnsOff.has(option));
  }

  readonly arityOf: ArityOf = name => this.byName.get(name)?.arity ?? 'flag';

  knows(name: string): boolean {
    return this.byName.has(name) || this.negatedBy(name) !== undefined;
  }

  /** The flag that `--no-x` turns off without being declared. */
  negatedBy(name: string): Option | undefined {
    const option = this.#positiveOf(name);
    return option?.arity === 'flag' ? option : undefined;
  }

  asksForHelp({ name }: OptionToken): boolean {
    const option = this.byName.get(name);
    if (name === '--help' || option?.names.includes('--help')) return true;
    // A synopsis such as `-h | --help` names it, but gives it no other meaning.
    return name === '-h' && (!option || (option.isImplied === true && option.arity === 'flag'));
  }

  /** A `--version` that takes a value is the program's own option. */
  asksForVersion({ name }: OptionToken): boolean {
    const option = this.byName.get(name);
    return option ? option.arity === 'flag' && option.names.includes('--version') : name === '--version';
  }

  #positiveOf(name: string): Option | undefined {
    return name.startsWith('--no-') ? this.byName.get(`--${name.slice('--no-'.length)}`) : undefined;
  }
}
