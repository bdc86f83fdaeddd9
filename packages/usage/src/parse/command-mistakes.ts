import { below, type Command, commandNamed, pathOf, spellingsOf, subcommandsOf } from '../commands.js';
import type { Model } from '../model.js';
import type { Found } from './find-command.js';
import { mistake, quote, suggestion } from './mistakes.js';
import { unknownOption } from './option-values.js';
import { Scope } from './scope.js';
import { type OptionToken, tokenize } from './tokens.js';

/** Why the arguments lead to no command. `isNamed`: the words that were found are operands, and not an option's value. */
export function commandMistake(
  model: Model,
  { command, words, unknown, withheldFrom }: Found,
  argv: readonly string[],
  isNamed: boolean,
): Error {
  const group = isNamed ? command : undefined;
  // The value of an unknown option looks like a command, and then the option is the thing to report.
  const scope = new Scope(model, withheldFrom ?? group);
  let operands = 0;
  for (const token of tokenize(argv, scope.arityOf)) {
    if ('operand' in token) {
      if (++operands > words.length) break;
    } else if (!scope.knows(token.name))
      return misplacedOption(model, group, token, argv) ?? unknownOption(token, scope);
  }

  const what =
    unknown === undefined
      ? 'A command is needed.'
      : `Unknown command ${quote(unknown)}.${suggestion(unknown, spellingsOf(model, group))}`;
  const commands = subcommandsOf(model, group).join(', ');
  const anyway = withheldFrom
    ? `\nIf it is an operand, put "${withheldFrom.slice(below(group, '').length)}" or "--" before it.`
    : '';
  return mistake(
    `${what} The commands${group === undefined ? '' : ` of ${group}`} are: ${commands}.${anyway}`,
  );
}

/** For an option that the group does not have, but a command in it does. */
export function misplacedOption(
  model: Model,
  group: Command,
  { name, argument }: OptionToken,
  argv: readonly string[],
): Error | undefined {
  // `-verbose` is more likely a long name short of a dash than some command's `-v`.
  if (!name.startsWith('--') && /^-[a-z-]{3}/.test(argument)) return undefined;
  const knows = (command: Command): boolean => new Scope(model, command).knows(name);
  const owners = [...model.pages.keys()].filter(
    command => pathOf(command).includes(group) && knows(command) && !knows(pathOf(command).at(-2)),
  );
  if (owners.length === 0) return undefined;
  const typed = argv.reduce<Command>((above, word) => commandNamed(model, above, word) ?? above, undefined);
  const meant = owners.find(owner => pathOf(typed).includes(owner)) ?? owners.join(' or ');
  return mistake(`Unknown option ${quote(name)}. It belongs after the command ${meant}.`);
}
