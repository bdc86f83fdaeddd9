// read/spacing.ts, at compile time.
import type { TrimEnd, TrimStart } from './text.js';

/** A line without the spaces in `Usage :` and in `<png | webp>`. */
export type TightLine<Text> = InBrackets<InBrackets<TightLabel<Text>, '<', '>'>, '{', '}'>;

/** A description in small letters, without the spaces in `( default : 4 )`. */
export type TightMarks<Text> = Text extends `${string}${'default' | 'required'}${string}`
  ? Without<
      Text,
      [
        ['( ', '('],
        ['[ ', '['],
        [' :', ':'],
        ['default  =', 'default ='],
        ['(default =', '(default='],
        ['[default =', '[default='],
        [' )', ')'],
        [' ]', ']'],
        [' ,', ','],
      ]
    >
  : Text;

type TightLabel<Text> = Text extends `${infer Label} :${infer Rest}`
  ? Lowercase<TrimEnd<Label> & string> extends 'usage' | 'or'
    ? `${TrimEnd<Label> & string}:${Rest}`
    : Text
  : Text;

type InBrackets<
  Text,
  Opener extends string,
  Closer extends string,
  Done extends string = '',
> = Text extends `${infer Before}${Opener}${infer After}`
  ? After extends `${infer Inside}${Closer}${infer Rest}`
    ? Inside extends `${string}${Opener}${string}`
      ? InBrackets<After, Opener, Closer, `${Done}${Before}${Opener}`>
      : InBrackets<Rest, Opener, Closer, `${Done}${Before}${Opener}${Squeezed<Inside> & string}${Closer}`>
    : `${Done}${Text}`
  : `${Done}${Text & string}`;

type Squeezed<Text> = Text extends `${string} ${string}`
  ? Without<
      TrimStart<TrimEnd<Text>>,
      [[' |', '|'], ['| ', '|'], [' ,', ','], [', ', ','], [' :', ':'], [': ', ':']]
    >
  : Text;

/** Replaces the first of each pair with the second, until it is gone. */
type Without<Text, Pairs> = Pairs extends [
  [infer Old extends string, infer New extends string],
  ...infer Others,
]
  ? Text extends `${infer Before}${Old}${infer After}`
    ? Without<`${Before}${New}${After}`, Pairs>
    : Without<Text, Others>
  : Text;
