import { mainNameOf, type Option } from '../model.js';
import { mistake, quote, suggestion } from './mistakes.js';
import type { Scope } from './scope.js';
import type { OptionToken } from './tokens.js';
import { convert, describeKind, toBoolean, type Value } from './values.js';

/** The value of each option: from the arguments, else from its default or the environment. */
export function optionValues(
  tokens: readonly OptionToken[],
  scope: Scope,
  env: NodeJS.ProcessEnv,
): Record<string, Value | Value[] | undefined> {
  const given = new Map<Option, Value[]>();
  for (const token of tokens) {
    const [option, value] = readToken(token, scope);
    const values = given.get(option) ?? [];
    values.push(value);
    given.set(option, values);
  }

  // Object.fromEntries defines properties, so not even `__proto__` reaches a prototype.
  return Object.fromEntries(
    scope.options.flatMap(option => {
      const values = given.get(option) ?? fallbackOf(option, env);
      const value = option.repeats
        ? values
        : (values.at(-1) ?? (option.arity === 'flag' ? false : undefined));
      // An absent `--constructor` must not read as Object's.
      return value === undefined && !(option.key in {}) ? [] : [[option.key, value]];
    }),
  );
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

function readToken(token: OptionToken, scope: Scope): [Option, Value] {
  const { name, value } = token;
  const declared = scope.byName.get(name);
  const option = declared ?? scope.negatedBy(name);
  if (!option) throw unknownOption(token, scope);

  if (value === undefined) {
    if (option.arity === 'value') throw mistake(`${name} needs a value.`);
    return [option, option === declared];
  }
  if (option.arity === 'flag') throw mistake(`${name} takes no value, but was given ${quote(value)}.`);

  const { kind } = option;
  const converted = convert(value, kind);
  if (converted !== undefined) return [option, converted];
  const hint = typeof kind === 'string' ? '' : suggestion(value, kind);
  throw mistake(`${name} must be ${describeKind(kind)}, not ${quote(value)}.${hint}`);
}

function fallbackOf({ names, arity, kind, fallback, isRequired }: Option, env: NodeJS.ProcessEnv): Value[] {
  const name = mainNameOf(names);
  const variable = fallback?.variable;
  const fromEnv = variable && typeof env[variable] === 'string' ? env[variable] : '';
  const text = variable ? fromEnv && fromEnv + fallback.text : fallback?.text;

  if (text === undefined || (variable && text === '')) {
    if (isRequired) throw mistake(`${name} is required.${variable ? ` Give it, or set ${variable}.` : ''}`);
    return [];
  }
  const value = arity === 'flag' ? toBoolean(text) : convert(text, kind);
  if (value !== undefined) return [value];
  // What is left of literal defaults is prose about a flag: `(default: if it is a terminal)`.
  if (!variable) return [];

  // The value is not shown, because it may be a secret.
  const wanted = arity === 'flag' ? 'true or false' : describeKind(kind);
  throw mistake(`The environment variable ${variable}, which stands in for ${name}, must be ${wanted}.`);
}
