// A command is named by its words, such as `remote add`. `undefined` is the program itself.
import type { Model } from './model.js';

export type Command = string | undefined;

/** The program, each group above the command, and the command. */
export function pathOf(command: Command): Command[] {
  const words = command?.split(' ') ?? [];
  return [undefined, ...words.map((_, index) => words.slice(0, index + 1).join(' '))];
}

export function below(group: Command, word: string): string {
  return group === undefined ? word : `${group} ${word}`;
}

/** The words that can follow this one, without aliases. There are none unless it is a group. */
export function subcommandsOf({ pages }: Pick<Model, 'pages'>, group: Command): string[] {
  const prefix = below(group, '');
  const inside = [...pages.keys()].filter(name => name?.startsWith(prefix)) as string[];
  return [...new Set(inside.map(name => name.slice(prefix.length).split(' ')[0] as string))];
}

/** The words to offer for a mistyped command. Aliases count, but not one of a single letter, which any short word is near. */
export function spellingsOf(model: Model, group: Command): string[] {
  const aliases = [...model.aliases.keys()].filter(alias => pathOf(alias).at(-2) === group);
  const words = aliases.map(alias => alias.slice(below(group, '').length));
  return [...subcommandsOf(model, group), ...words.filter(word => word.length > 1)];
}

/** Those that can be run, which a group cannot. */
export function commandsOf(model: Pick<Model, 'pages'>): string[] {
  const groups = new Set([...model.pages.keys()].flatMap(name => pathOf(name).slice(0, -1)));
  return [...model.pages.keys()].filter((name): name is string => name !== undefined && !groups.has(name));
}

export function commandNamed(model: Model, group: Command, word: string): string | undefined {
  if (subcommandsOf(model, group).includes(word)) return below(group, word);
  return word.includes(' ') ? undefined : model.aliases.get(below(group, word));
}
