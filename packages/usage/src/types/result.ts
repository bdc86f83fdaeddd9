import type { DeclaredPage, PagesOf } from './document.js';
import type { Field } from './option.js';
import type { LooseResult } from './usage-types.js';

/** What `parse` gives for this help text. */
export type ResultOf<Text extends string> =
  IsLiteral<Text> extends true
    ? PagesOf<Text> extends infer Pages extends DeclaredPage
      ? Results<Exclude<Pages, { command: '' }>, Extract<Pages, { command: '' }>['fields']>
      : never
    : LooseResult<string>;

// A record over `string`, or over a pattern such as `Usage: ${string}`, requires no key.
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, true> ? false : true;

type Results<Commands extends DeclaredPage, Global extends Field> = [Commands] extends [never]
  ? { command: undefined; options: Options<Global>; positionals: string[] }
  : Commands extends unknown
    ? {
        command: Commands['command'];
        options: Options<Exclude<Global, { key: Commands['fields']['key'] }> | Commands['fields']>;
        positionals: string[];
      }
    : never;

type Options<Fields extends Field> = {
  [F in Fields as F['isAlwaysSet'] extends true ? F['key'] : never]: F['value'];
} & {
  [F in Fields as F['isAlwaysSet'] extends true ? never : F['key']]?: F['value'];
} extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;
