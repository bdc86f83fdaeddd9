// read/option-list.ts and read/remarks.ts, at compile time.
import type { Head, Placeholder } from './option-head.js';
import type { Contains, Split, TrimStart } from './text.js';

/** One property of `options`. */
export interface Field {
  key: string;
  value: unknown;
  isAlwaysSet: boolean;
}

/** The union of fields, with one more. A key that comes again is a flag that turns out to take an optional value. */
export type WithOption<
  Fields extends Field,
  H extends Head,
  Description extends string,
> = H['names'] extends []
  ? Fields
  : KeyOf<H['names']> extends infer Key
    ? Key extends Fields['key']
      ? Exclude<Fields, { key: Key }> | FieldOf<Key, H['placeholder'], Lowercase<Description>, true>
      : Fields | FieldOf<Key, H['placeholder'], Lowercase<Description>, never>
    : never;

type FieldOf<Key, P, Description, Also> = P extends Placeholder
  ? ValueOf<P['token']> | Also | (P['isOptional'] extends true ? true : never) extends infer Value
    ? P['repeats'] extends true
      ? { key: Key; value: Value[]; isAlwaysSet: true }
      : {
          key: Key;
          value: Value;
          isAlwaysSet: SaysRequired<Description> extends true ? true : HasLiteralDefault<Description>;
        }
    : never
  : { key: Key; value: boolean; isAlwaysSet: true };

type KeyOf<Names extends string[], Remaining = Names> = Remaining extends [infer Name, ...infer Others]
  ? Name extends `--${infer Words}`
    ? CamelCase<Words>
    : KeyOf<Names, Others>
  : Names[0] extends `-${infer Letter}`
    ? Letter
    : never;

type CamelCase<Words> = Words extends `${infer First}-${infer Others}`
  ? `${First}${Capitalize<CamelCase<Others>>}`
  : Words & string;

type ValueOf<Token extends string> = Token extends `"${string}`
  ? string
  : Token extends `<${infer Inside}>` | `[${infer Inside}]`
    ? KindOf<Inside, '|'>
    : Token extends `{${infer Inside}}`
      ? KindOf<Inside, Contains<Inside, ','> extends true ? ',' : '|'>
      : Token extends Uppercase<Token>
        ? string
        : KindOf<Token, '|'>;

type KindOf<Inside, Separator extends string> =
  Contains<Inside, '<' | '>' | '[' | ']' | '{' | '}' | ' '> extends true
    ? string
    : Inside extends 'int' | 'number'
      ? number
      : Contains<Inside, Separator> extends true
        ? Split<Inside, Separator>
        : string;

type SaysRequired<Description> = Contains<
  Description,
  `${'(' | '['}required${',' | ')' | ']'}` | `, required${')' | ']'}`
>;

type DefaultMarks = ['(default:', '(default=', '[default:', '[default=', ', default:', 'default='];

// An environment variable may be unset, so it promises no value.
type HasLiteralDefault<Description, Marks = DefaultMarks> = Marks extends [
  infer Mark extends string,
  ...infer Others,
]
  ? Description extends `${string}${Mark}${infer Value}`
    ? TrimStart<Value> extends `$${infer First}${string}`
      ? Contains<'abcdefghijklmnopqrstuvwxyz_', First> extends true
        ? false
        : true
      : true
    : HasLiteralDefault<Description, Others>
  : false;
