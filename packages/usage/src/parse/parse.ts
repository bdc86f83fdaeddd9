import { ExitError } from '@mainwire/entry-core';
import { pathOf, subcommandsOf } from '../commands.js';
import { helpOf } from '../localise.js';
import type { Model } from '../model.js';
import { leavesOf } from '../pattern.js';
import type { LooseResult, StrictResult, UsageOptions } from '../types/usage-types.js';
import { findCommand, type Found } from './find-command.js';
import { fitOptions } from './fit-options.js';
import { matchOperands } from './match-operands.js';
import { mistake, quote, suggestion } from './mistakes.js';
import { optionValues, unknownOption } from './option-values.js';
import { Scope } from './scope.js';
import { type OptionToken, tokenize } from './tokens.js';
import { looksLikeNumber, numberOrText } from './values.js';

/** Throws an `ExitError` with code 0 for help and the version, and after those a `UsageError` for the first mistake. */
export function parse(
  model: Model,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
  { version, defaultCommand, stopAtOperand }: UsageOptions,
): LooseResult | StrictResult {
  const found = findCommand(model, argv, defaultCommand);
  const { command, words } = found;
  const scope = new Scope(model, command);
  const page = model.pages.get(command)?.[0];
  const help = (): ExitError => new ExitError(helpOf(model, words.length > 0 ? command : undefined, env), 0);

  const tokens: OptionToken[] = [];
  const operands: string[] = [];
  const takesNumbers = (): boolean | undefined =>
    page?.grammar &&
    leavesOf(page.grammar).some(it => 'kind' in it && /^(int|number)$/.test(String(it.kind)));
  const isNegative = (text: string): boolean =>
    !text.startsWith('--') &&
    looksLikeNumber(text) &&
    takesNumbers() === true &&
    !scope.byName.has(text.slice(0, 2));
  for (const token of tokenize(
    argv,
    scope.arityOf,
    isNegative,
    stopAtOperand ? words.length + 1 : Infinity,
  )) {
    if ('operand' in token) operands.push(token.operand);
    else if (scope.asksForHelp(token)) throw help();
    else if (version !== undefined && scope.asksForVersion(token)) throw new ExitError(version, 0);
    else tokens.push(token);
  }

  if (found.asksForHelp && found.unknown === undefined) throw help();
  const isNamed = operands.splice(0, words.length).join(' ') === words.join(' ');
  if (!isNamed || subcommandsOf(model, command).length > 0) throw commandMistake(model, found, argv, isNamed);

  const { options, given } = optionValues(tokens, scope, env);
  if (page?.grammar) {
    const [own] = pathOf(command)
      .map(level => fitOptions(model, level, scope, given))
      .reverse();
    return {
      command,
      options,
      positionals: operands,
      operands: matchOperands(own ?? page.grammar, page.grammar, operands),
    };
  }

  const missing = page?.operands[operands.length];
  if (missing !== undefined) throw mistake(`${missing} is required.`);
  return { command, options, positionals: model.convertsOperands ? operands.map(numberOrText) : operands };
}

function commandMistake(
  model: Model,
  { command, words, unknown }: Found,
  argv: readonly string[],
  isNamed: boolean,
): Error {
  const group = isNamed ? command : undefined;
  // The value of an unknown option looks like a command, and then the option is the thing to report.
  const scope = new Scope(model, group);
  let operands = 0;
  for (const token of tokenize(argv, scope.arityOf)) {
    if ('operand' in token) {
      if (++operands > words.length) break;
    } else if (!scope.byName.has(token.name) && !scope.negatedBy(token.name))
      return unknownOption(token, scope);
  }

  const commands = subcommandsOf(model, group);
  const what =
    unknown === undefined
      ? 'A command is needed.'
      : `Unknown command ${quote(unknown)}.${suggestion(unknown, commands)}`;
  return mistake(
    `${what} The commands${group === undefined ? '' : ` of ${group}`} are: ${commands.join(', ')}.`,
  );
}
