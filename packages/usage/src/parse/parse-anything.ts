import { ExitError } from '@mainwire/entry-core';
import type { Arity } from '../model.js';
import { keyOf } from '../read/option-list.js';
import type { LooseResult, UsageOptions } from '../types/usage-types.js';
import { tokenize } from './tokens.js';
import { looksLikeNumber, numberOrText, type Value } from './values.js';

/** With no document, the shape of each argument decides. An option that is given again becomes a list. */
export function parseAnything(
  argv: readonly string[],
  { version, stopAtOperand, strict }: UsageOptions,
): LooseResult {
  const read = strict ? String : numberOrText;
  const given = new Map<string, Value[]>();
  const positionals: (string | number)[] = [];

  for (const token of tokenize(argv, guessArity, looksLikeNumber, stopAtOperand === true ? 1 : Infinity)) {
    if ('operand' in token) {
      positionals.push(read(token.operand));
      continue;
    }
    const { name, value, argument } = token;
    if (name === '--version' && version !== undefined) throw new ExitError(version, 0);

    const isNegation = value === undefined && /^--no-./.test(name);
    const key = keyOf(isNegation ? name.replace('--no-', '--') : name);
    const values = given.get(key) ?? [];
    // In `-n=5` the sign is no part of the value.
    const text =
      !name.startsWith('--') && argument.endsWith(`${name.slice(1)}${value}`)
        ? value?.replace(/^=/, '')
        : value;
    values.push(text === undefined ? !isNegation : read(text));
    given.set(key, values);
  }

  const options = Object.fromEntries(
    [...given].map(([key, values]) => [key, values.length > 1 ? values : values[0]]),
  );
  return { command: undefined, options, positionals };
}

function guessArity(name: string, attached: string, next: string | undefined): Arity {
  if (attached) return /^[^\p{L}]/u.test(attached.slice(0, 2)) ? 'value' : 'flag';
  const isValue = next !== undefined && (!/^-./s.test(next) || looksLikeNumber(next));
  return isValue && !name.startsWith('--no-') ? 'value' : 'flag';
}
