import { ExitError } from '@mainwire/entry-core';
import { helpOf } from '../localise.js';
import { commandsOf, type Model } from '../model.js';
import type { LooseResult } from '../types/usage-types.js';
import { mistake, quote, suggestion } from './mistakes.js';
import { optionValues, unknownOption } from './option-values.js';
import { Scope } from './scope.js';
import { type OptionToken, tokenize } from './tokens.js';
import { numberOrText } from './values.js';

/** Throws an `ExitError` with code 0 for help and the version, and after those a `UsageError` for the first mistake. */
export function parse(
  model: Model,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
  version: string | undefined,
): LooseResult {
  const commands = commandsOf(model);
  const command = commandIn(model, argv);
  const scope = new Scope(model, command);

  const tokens: OptionToken[] = [];
  const operands: string[] = [];
  for (const token of tokenize(argv, scope.arityOf)) {
    if ('operand' in token) operands.push(token.operand);
    else if (scope.asksForHelp(token)) throw new ExitError(helpOf(model, command, env), 0);
    else if (version !== undefined && scope.asksForVersion(token)) throw new ExitError(version, 0);
    else tokens.push(token);
  }

  if (commands.length > 0) {
    const word = operands.shift();
    if (command === undefined || word !== command) throw commandMistake(word, commands, argv, scope);
  }
  const options = optionValues(tokens, scope, env);
  const missing = model.pages.get(command)?.[0].operands[operands.length];
  if (missing !== undefined) throw mistake(`${missing} is required.`);

  const positionals = model.convertsOperands ? operands.map(numberOrText) : operands;
  return { command, options, positionals };
}

/** The first operand, if it is a command. Only global options can be told from it. */
export function commandIn(model: Model, argv: readonly string[]): string | undefined {
  if (commandsOf(model).length === 0) return undefined;
  for (const token of tokenize(argv, new Scope(model, undefined).arityOf)) {
    if ('operand' in token) return model.pages.has(token.operand) ? token.operand : undefined;
  }
  return undefined;
}

function commandMistake(
  word: string | undefined,
  commands: string[],
  argv: readonly string[],
  scope: Scope,
): Error {
  // The value of an unknown option looks like a command, and then the option is the thing to report.
  for (const token of tokenize(argv, scope.arityOf)) {
    if ('operand' in token) break;
    if (!scope.byName.has(token.name) && !scope.negatedBy(token.name)) return unknownOption(token, scope);
  }
  const what =
    word === undefined
      ? 'A command is needed.'
      : `Unknown command ${quote(word)}.${suggestion(word, commands)}`;
  return mistake(`${what} The commands are: ${commands.join(', ')}.`);
}
