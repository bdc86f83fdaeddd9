import { type Command, commandNamed, subcommandsOf } from '../commands.js';
import type { Model } from '../model.js';
import { leavesOf } from '../pattern.js';
import { suggestion } from './mistakes.js';
import { Scope } from './scope.js';
import { tokenize } from './tokens.js';

export interface Found {
  /** A group, if the arguments do not get as far as a command. */
  readonly command: Command;
  /** The operands that name it. */
  readonly words: readonly string[];
  /** One of them is `help`. */
  readonly asksForHelp: boolean;
  /** The operand that stands where the group needs a command. */
  readonly unknown?: string;
}

/** Follows the first operands down the groups. Only the options of the groups so far can be told from them. */
export function findCommand(
  model: Model,
  argv: readonly string[],
  defaultCommand: string | undefined,
): Found {
  let found: Found = { command: undefined, words: [], asksForHelp: false };
  if (subcommandsOf(model, undefined).length === 0) return found;

  let scope = new Scope(model, undefined);
  for (const token of tokenize(argv, (...args) => scope.arityOf(...args))) {
    if (!('operand' in token)) continue;
    const words = [...found.words, token.operand];
    const command = commandNamed(model, found.command, token.operand);
    if (command !== undefined) {
      found = { ...found, command, words };
      if (subcommandsOf(model, command).length === 0) break;
      scope = new Scope(model, command);
    } else if (token.operand === 'help' && !found.asksForHelp) {
      found = { ...found, words, asksForHelp: true };
    } else {
      found = { ...found, unknown: token.operand };
      break;
    }
  }
  const takesDefault =
    defaultCommand !== undefined && found.words.length === 0 && fits(model, argv, defaultCommand);
  return takesDefault ? { command: defaultCommand, words: [], asksForHelp: false } : found;
}

/** A first operand is the default command's if that takes operands, and if it does not look like a mistyped command. */
function fits(model: Model, argv: readonly string[], command: string): boolean {
  for (const token of tokenize(argv, new Scope(model, command).arityOf)) {
    if (!('operand' in token)) continue;
    const { grammar, text = '' } = model.pages.get(command)?.[0] ?? {};
    const takesOperands = grammar
      ? leavesOf(grammar).some(({ type }) => type === 'operand')
      : /^ *usage:.*[ [](?<! -\S+ |\[-\S+ )<(?!options?>)/im.test(text);
    return takesOperands && suggestion(token.operand, subcommandsOf(model, undefined)) === '';
  }
  return true;
}
