import { COMMANDS, describeValue, ExitError, processEnv } from '@mainwire/entry-core';
import { helpOf, messageOf } from './localise.js';
import { commandsOf, type Model } from './model.js';
import { mistake } from './parse/mistakes.js';
import { parseAnything } from './parse/parse-anything.js';
import { commandIn, parse } from './parse/parse.js';
import { readFile } from './read/read-file.js';
import { readText } from './read/read-text.js';
import type { ResultOf } from './types/result.js';
import type { LooseResult, Usage, UsageContext, UsageOptions } from './types/usage-types.js';

/**
 * Makes a parser from a help text. A literal text also gives the result's type. With no text, any argument is taken.
 * Throws a `SyntaxError`, with the line, if the text is faulty.
 */
export function usage<const Text extends string>(text: Text, options?: UsageOptions): Usage<ResultOf<Text>>;
export function usage(text?: undefined, options?: UsageOptions): Usage;
export function usage(text?: unknown, options: UsageOptions = {}): unknown {
  if (text !== undefined && typeof text !== 'string') {
    throw new TypeError(
      `usage() needs a help text, not ${describeValue(text)}. For a file, use usage.fromFile().`,
    );
  }
  return createUsage(text === undefined ? undefined : readText(text), options);
}

/** Makes a parser from a file: a help text, the sections in a source file's comment, or a Markdown manual. */
usage.fromFile = (pathOrUrl: string | URL, options: UsageOptions = {}): Usage =>
  createUsage(readFile(pathOrUrl), options);

function createUsage(document: Model | undefined, { version }: UsageOptions, only?: string): Usage {
  if (version !== undefined && (typeof version !== 'string' || version === '')) {
    throw new TypeError(`Invalid option: version must be a text, not ${describeValue(version)}.`);
  }
  const model = document ?? { pages: new Map(), convertsOperands: true };
  const commands = commandsOf(model);
  const envOf = (context: UsageContext | undefined): NodeJS.ProcessEnv => context?.env ?? processEnv();

  const parser: Usage = {
    parse(argv, context): LooseResult {
      if (!Array.isArray(argv))
        throw new TypeError(`parse() needs an array of arguments, not ${describeValue(argv)}.`);
      const result = document ? parse(document, argv, envOf(context), version) : parseAnything(argv, version);
      if (only === undefined || result.command === only) return result;
      throw mistake(`Expected the command ${only}, not ${result.command}.`);
    },

    help: context => helpOf(model, only, envOf(context)),

    error(key, values = [], context) {
      const command = only ?? commandIn(model, context?.argv ?? []);
      return new ExitError(messageOf(model, command, key, values, envOf(context)));
    },

    command(name) {
      if (commands.includes(name)) return createUsage(document, { version }, name);
      throw new TypeError(
        `The usage has no command ${describeValue(name)}. It has: ${commands.join(', ') || 'none'}.`,
      );
    },
  };
  return Object.assign(parser, { [COMMANDS]: commands });
}
