import { mainNameOf, type Option } from '../model.js';
import { mistake, quote, suggestion } from './mistakes.js';
import type { Scope } from './scope.js';
import type { PlacedToken } from './split-arguments.js';
import type { OptionToken } from './tokens.js';
import { convert, convertOrRefuse, describeKind, toBoolean, type Value } from './values.js';

/** What a synopsis is held to. */
export interface Given {
  /** How often each declared option is among the arguments. */
  readonly counts: Map<string, number>;
  /** Those that have a value from their default or the environment. */
  readonly implied: Set<string>;
}

/** The value of each option: from the arguments, else from the environment, else from its default. */
export function optionValues(
  tokens: readonly PlacedToken[],
  scope: Scope,
  env: NodeJS.ProcessEnv,
  /** Whether the options that were typed rule out the one with this key. */
  excludes: (counts: Given['counts'], key: string) => boolean,
): { options: Record<string, Value | Value[] | undefined>; given: Given } {
  const given: Given = { counts: new Map(), implied: new Set() };
  const typed = new Map<Option, Value[]>();
  for (const token of tokens) {
    const [named, value] = readToken(token, scope);
    given.counts.set(named.key, value === false ? 0 : (given.counts.get(named.key) ?? 0) + 1);

    const option = scope.turnsOff.get(named) ?? named;
    const values = typed.get(option) ?? [];
    if (option === named && value !== false) values.push(value);
    else values.splice(0, Infinity, ...(option.repeats ? [] : [false]));
    typed.set(option, values);
  }
  const envFor = ({ key, variable, fallback, isRequired }: Option): NodeJS.ProcessEnv =>
    (variable ?? fallback?.variable) !== undefined && !isRequired && excludes(given.counts, key) ? {} : env;
  for (const [negative, option] of scope.turnsOff) {
    if (!typed.has(option) && fallbackOf(negative, env)[0] === true)
      typed.set(option, option.repeats ? [] : [false]);
  }

  // Object.fromEntries defines properties, so not even `__proto__` reaches a prototype.
  const options = Object.fromEntries(
    scope.options.flatMap(option => {
      const values = typed.get(option) ?? fallbackOf(option, envFor(option));
      if (!typed.has(option) && values.length > 0 && values[0] !== false) given.implied.add(option.key);
      const value = valueOf(option, values);
      // An absent `--constructor` must not read as Object's.
      return value === undefined && !(option.key in {}) ? [] : [[option.key, value]];
    }),
  );
  return { options, given };
}

function valueOf({ arity, repeats }: Option, values: Value[]): Value | Value[] | undefined {
  if (arity !== 'flag') return repeats ? values : values.at(-1);
  return repeats ? values.reduce((sum: number, value) => sum + Number(value), 0) : (values.at(-1) ?? false);
}

export function unknownOption({ name, argument }: OptionToken, scope: Scope): Error {
  const names = [...scope.byName.keys(), '--help'];
  // `-verbose` is far more likely a long name short of a dash than seven letters.
  const hint = /^-[\d.]/.test(argument)
    ? ' Put -- before an operand that begins with a dash.'
    : suggestion(name.startsWith('--') ? name : argument, names);
  const where = name.startsWith('--') || name === argument ? '' : ` in ${quote(argument)}`;
  return mistake(`Unknown option ${quote(name)}${where}.${hint}`);
}

function readToken(token: PlacedToken, scope: Scope): [Option, Value] {
  const { name, value } = token;
  const declared = token.scope.byName.get(name);
  const meant = declared ?? token.scope.negatedBy(name);
  if (!meant) throw unknownOption(token, scope);
  // The command may have declared it again, and then its declaration gives the type.
  const option = scope.byKey.get(meant.key) as Option;
  if ((option.arity === 'flag') !== (meant.arity === 'flag'))
    throw mistake(`${name} cannot stand before this command, which gives it another meaning.`);

  if (value === undefined) {
    if (option.arity === 'value') throw mistake(`${name} needs a value.`);
    return [option, declared !== undefined];
  }
  if (option.arity === 'flag') throw mistake(`${name} takes no value, but was given ${quote(value)}.`);
  return [option, convertOrRefuse(value, option.kind, name)];
}

function fallbackOf(option: Option, env: NodeJS.ProcessEnv): Value[] {
  const { names, arity, repeats, fallback, isRequired } = option;
  const name = mainNameOf(names);
  const kind = arity === 'flag' ? 'int' : option.kind;
  const isSwitch = arity === 'flag' && !repeats;
  const read = (text: string): Value | undefined => (isSwitch ? toBoolean(text) : convert(text, kind));

  for (const [variable, suffix] of [
    [option.variable, ''],
    [fallback?.variable, fallback?.text],
  ]) {
    // Windows has no HOME.
    const text = variable && (env[variable] || (variable === 'HOME' && env.USERPROFILE));
    if (typeof text !== 'string' || text === '') continue;
    const value = read(text + suffix);
    if (value !== undefined) return [value];
    // The value is not shown, because it may be a secret.
    const wanted = isSwitch ? 'true or false' : describeKind(kind);
    throw mistake(`The environment variable ${variable}, which stands in for ${name}, must be ${wanted}.`);
  }

  // The only literal default that cannot be read is prose about a flag: `(default: if it is a terminal)`.
  if (fallback && !fallback.variable)
    return ((repeats && fallback.items) || [fallback.text]).flatMap(text => read(text) ?? []);
  const variable = option.variable ?? fallback?.variable;
  if (isRequired) throw mistake(`${name} is required.${variable ? ` Give it, or set ${variable}.` : ''}`);
  return [];
}
