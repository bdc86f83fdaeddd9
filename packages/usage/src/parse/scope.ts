import type { Model, Option } from '../model.js';
import type { ArityOf, OptionToken } from './tokens.js';

/** The options in force for one command: the global ones, and over them its own. */
export class Scope {
  readonly options: readonly Option[];
  readonly byName: ReadonlyMap<string, Option>;

  constructor({ pages }: Model, command: string | undefined) {
    const declared = [undefined, command].flatMap(name => pages.get(name)?.[0].options ?? []);
    this.options = [...new Map(declared.map(option => [option.key, option])).values()];
    const inForce = new Set(this.options);
    const ordered = declared.filter(option => inForce.has(option));
    this.byName = new Map(ordered.flatMap(option => option.names.map(name => [name, option])));
  }

  readonly arityOf: ArityOf = name => this.byName.get(name)?.arity ?? 'flag';

  /** The flag that `--no-x` turns off. */
  negatedBy(name: string): Option | undefined {
    const option = name.startsWith('--no-') ? this.byName.get(`--${name.slice('--no-'.length)}`) : undefined;
    return option?.arity === 'flag' ? option : undefined;
  }

  asksForHelp({ name }: OptionToken): boolean {
    return name === '--help' || (this.byName.get(name)?.names.includes('--help') ?? name === '-h');
  }

  /** A `--version` that takes a value is the program's own option. */
  asksForVersion({ name }: OptionToken): boolean {
    const option = this.byName.get(name);
    return option ? option.arity === 'flag' && option.names.includes('--version') : name === '--version';
  }
}
