import { COMMANDS, describeValue, ExitError, type RunContext, USAGE_EXIT_CODE } from '@mainwire/entry-core';
import type { Problem, Root } from '../graph/graph.js';
import { problem, problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { assertServiceId, isServiceId } from '../ids/names.js';
import type { Parser } from './launch-types.js';

type Roots = readonly Root<ServiceId>[];

export function rootsOf(target: unknown): Root<ServiceId>[] {
  if (isServiceId(target)) return [{ id: target }];

  const commands = Object.entries(typeof target === 'object' && !Array.isArray(target) ? (target ?? {}) : {});
  if (commands.length === 0) {
    throw new TypeError(`launch() needs an id or a map of commands, not ${describeValue(target)}.`);
  }
  return commands.map(([command, id]: [string, unknown]) => {
    assertServiceId(id, `The id of the command "${command}"`);
    return { command, id };
  });
}

/** Parses the arguments, which throws for `--help` and for mistakes, and gives the id that they choose. */
export function chooseId(
  roots: Roots,
  usage: Parser | undefined,
  argv: string[],
  context: RunContext,
): ServiceId {
  if (usage !== undefined && typeof usage?.parse !== 'function') {
    throw new TypeError(`Invalid option: usage must be made by usage(), not ${describeValue(usage)}.`);
  }
  const parsed = usage?.parse(argv, context).command;
  const command = parsed ?? longestCommandIn(roots, argv) ?? argv[0];
  const id = idOfCommand(roots, command);
  if (id !== undefined) return id;
  if (parsed !== undefined) throw problemsError([commandWithoutMain(parsed)]);

  const mistake =
    command === undefined ? 'A command is needed' : `Unknown command ${JSON.stringify(command)}`;
  throw new ExitError(`${mistake}. The commands are: ${listCommands(roots)}.`, USAGE_EXIT_CODE);
}

function longestCommandIn(roots: Roots, argv: readonly string[]): string | undefined {
  const commands = roots.flatMap(({ command }) => command ?? []).sort((a, b) => b.length - a.length);
  return commands.find(command => command.split(' ').every((word, index) => word === argv[index]));
}

/** A single id serves every command. */
export function idOfCommand(roots: Roots, command: string | undefined): ServiceId | undefined {
  return roots.find(root => root.command === undefined || root.command === command)?.id;
}

export function listCommands(roots: Roots): string {
  return roots.map(({ command }) => command).join(', ');
}

/** The commands that the help text offers and the map lacks. */
export function commandProblems(roots: Roots, usage: Parser | undefined): Problem[] {
  const commands = (usage as { [COMMANDS]?: string[] } | undefined)?.[COMMANDS] ?? [];
  return commands.filter(command => idOfCommand(roots, command) === undefined).map(commandWithoutMain);
}

function commandWithoutMain(command: string): Problem {
  const advice = 'Add it to the map of commands that launch() is given.';
  return problem(
    'missing',
    [command],
    `the usage has a command "${command}", but no Main is given for it.`,
    advice,
  );
}
