import { describeValue } from '@mainwire/entry-core';
import { type Command, pathOf } from '../commands.js';
import type { UsageOptions } from '../types/usage-types.js';

export function checkSettings({
  version,
  strict,
  defaultCommand,
  stopAtOperand,
}: UsageOptions<boolean, unknown>): UsageOptions {
  const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
  const expect = (name: string, value: unknown, holds: boolean, wanted: string): void => {
    if (value !== undefined && !holds)
      throw new TypeError(`Invalid option: ${name} must be ${wanted}, not ${describeValue(value)}.`);
  };
  expect('version', version, isText(version), 'a text');
  expect('strict', strict, typeof strict === 'boolean', 'true or false');
  expect(
    'defaultCommand',
    defaultCommand,
    isText(defaultCommand) || isList(defaultCommand),
    'a text or a list of commands',
  );
  expect(
    'stopAtOperand',
    stopAtOperand,
    typeof stopAtOperand === 'boolean' || isList(stopAtOperand),
    'true or false, or a list of commands',
  );

  const settings = { version, strict, defaultCommand, stopAtOperand } as UsageOptions;
  for (const command of listed(settings.defaultCommand)) {
    const other = defaultOf(settings, groupOf(command));
    if (other !== command)
      throw new TypeError(
        `Invalid option: defaultCommand has both "${other}" and "${command}" for one group.`,
      );
  }
  return settings;
}

/** Every command that the settings name. */
export function commandsIn({ defaultCommand, stopAtOperand }: UsageOptions): string[] {
  return [...[defaultCommand ?? []].flat(), ...listed(stopAtOperand)];
}

/** In a list, each is the default of its own group. A single one is the program's, however deep it is. */
export function defaultOf({ defaultCommand }: UsageOptions, group: Command): Command {
  if (typeof defaultCommand === 'string') return group === undefined ? defaultCommand : undefined;
  return defaultCommand?.find(command => groupOf(command) === group);
}

export function stopsAtOperand({ stopAtOperand }: UsageOptions, command: Command): boolean {
  return stopAtOperand === true || listed(stopAtOperand).some(name => name === command);
}

function groupOf(command: string): Command {
  return pathOf(command).at(-2);
}

function listed(setting: unknown): readonly string[] {
  return Array.isArray(setting) ? (setting as string[]) : [];
}
