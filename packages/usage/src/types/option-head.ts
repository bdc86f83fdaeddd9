// read/option-head.ts, step for step, at compile time.
import type { Before, Contains, TrimStart, WithoutEnd, WithoutStart } from './text.js';

export interface Head {
  names: string[];
  placeholder: Placeholder | undefined;
  rest: string;
}

export interface Placeholder {
  token: string;
  isOptional: boolean;
  repeats: boolean;
}

export type ReadHead<Text, Declared> =
  ReadNames<WithoutTwoLetterName<Text>, Declared> extends infer First extends Head
    ? [Extract<First['names'][number], `--${string}`>, TrimStart<First['rest']>] extends [
        never,
        `--${string}`,
      ]
      ? WithLongColumn<First, ReadNames<TrimStart<First['rest']>, Declared>, Declared>
      : First
    : undefined;

type WithoutTwoLetterName<Text> = Text extends `-${infer A}${infer B}${infer Rest}`
  ? [Extract<A, ' ' | ',' | '-'> | Extract<B, ' ' | ','>, Rest] extends [never, `, ${infer After}`]
    ? TrimStart<After> extends `--${string}`
      ? TrimStart<After>
      : Text
    : Text
  : Text;

type WithLongColumn<First extends Head, Long, Declared> = Long extends Head
  ? [StandsApart<Long>, Extract<Long['names'][number], Declared>] extends [true, never]
    ? {
        names: [...First['names'], ...Long['names']];
        placeholder: First['placeholder'] extends Placeholder ? First['placeholder'] : Long['placeholder'];
        rest: Long['rest'];
      }
    : First
  : First;

/** `SoFar` is the head up to the last separator, or `undefined` before the first name. */
type ReadNames<Text, Declared, SoFar = undefined> =
  SplitName<Text extends `--[no-]${infer Rest}` ? `--${Rest}` : Text> extends [infer Name, infer After]
    ? ReadPlaceholder<After> extends [infer Found, infer Rest]
      ? [IsName<Name>, EndsSentence<After, Found>] extends [true, false]
        ? Extended<SoFar, Name, After, Found, Rest, Declared> extends infer Next
          ? AfterSeparator<Rest> extends infer More extends string
            ? ReadNames<More, Declared, Next>
            : Next
          : never
        : SoFar
      : never
    : never;

export type StandsApart<H extends Head> = H['rest'] extends '' | ',' | `  ${string}` ? true : false;

type SplitName<Text> =
  Before<Text, [' ', ',', '=', '[', '<', '|']> extends infer Word
    ? [WithoutEnd<Word, '...'>, WithoutStart<Text, Word>]
    : never;

type Extended<SoFar, Name, After, Found, Rest, Declared> = (
  SoFar extends Head ? [SoFar['names'], SoFar['placeholder']] : [[], undefined]
) extends [infer Names extends unknown[], infer Earlier]
  ? [After, IsLowerCaseWord<Found>, Name] extends [`=${string}`, true, Declared | Names[number]]
    ? { names: Names; placeholder: Earlier; rest: Rest }
    : { names: [...Names, Name]; placeholder: Earlier extends Placeholder ? Earlier : Found; rest: Rest }
  : never;

type AfterSeparator<Rest> = (
  Rest extends `,${infer More}`
    ? TrimStart<More>
    : Rest extends ` | ${infer More}`
      ? More
      : Rest extends `|${infer More}` | ` ${infer More}`
        ? More
        : undefined
) extends infer More extends `-${string}`
  ? More
  : undefined;

type NotInNames =
  '(' | ')' | ']' | '>' | '{' | '}' | "'" | '"' | '`' | ';' | ':' | '*' | '/' | '\\' | '!' | '?' | '$' | '&';

type IsName<Name> = Name extends `--${infer Word}`
  ? Word extends '' | `-${string}` | `${string}.`
    ? false
    : Contains<Word, NotInNames> extends true
      ? false
      : true
  : Name extends `-${string}${infer More}`
    ? [More, Name] extends ['', Exclude<Name, '-'>]
      ? true
      : false
    : false;

type ReadPlaceholder<After> = After extends `[${string}`
  ? ReadToken<After> extends [infer Whole, infer Rest]
    ? [
        {
          token: WithoutEnd<WithoutStart<WithoutStart<WithoutEnd<Whole, '...'>, '['>, '='>, ']'>;
          isOptional: true;
          repeats: Whole extends `${string}...` ? true : false;
        },
        Rest,
      ]
    : never
  : After extends `=${infer Text}`
    ? RequiredValue<ReadToken<Text>>
    : After extends `<${string}`
      ? RequiredValue<ReadToken<After>>
      : After extends ` ${infer Text}`
        ? LooksLikePlaceholder<ReadToken<Text>[0]> extends true
          ? RequiredValue<ReadToken<Text>>
          : [undefined, After]
        : [undefined, After];

type RequiredValue<Read> = Read extends [infer Whole, infer Rest]
  ? (
      WithoutEnd<Whole, '...'> extends `${infer Start}...>` ? `${Start}>` : WithoutEnd<Whole, '...'>
    ) extends infer Token
    ? [
        {
          token: Token;
          isOptional: false;
          repeats: Rest extends ` ...${string}` ? true : Token extends Whole | '' ? false : true;
        },
        WithoutStart<Rest, ' ...'>,
      ]
    : never
  : never;

interface Closers {
  '<': '>';
  '[': ']';
  '{': '}';
  '"': '"';
}

type Bracketed<Text> = Text extends `${infer Opener extends keyof Closers}${infer Rest}`
  ? Rest extends `${infer Inside}${Closers[Opener]}${string}`
    ? `${Opener}${Inside}${Closers[Opener]}`
    : Text
  : '';

type ReadToken<Text> =
  `${Bracketed<Text>}${WordIn<WithoutStart<Text, Bracketed<Text>>> & string}` extends infer Token
    ? [Token, WithoutStart<Text, Token>]
    : never;

type WordIn<Text> = Before<WithoutEnd<Text, ','>, [', ', ',-', ' ']>;

type LooksLikePlaceholder<Token> = Token extends `[${string}`
  ? Token extends '[required]' | `${string} ${string}`
    ? false
    : true
  : Token extends `${'<' | '{' | '"'}${string}`
    ? true
    : Token extends `${'-' | '('}${string}` | Lowercase<Token & string>
      ? false
      : Token extends Uppercase<Token & string>
        ? true
        : false;

type IsLowerCaseWord<Found> = Found extends { token: infer Token extends string }
  ? Token extends `${keyof Closers}${string}`
    ? false
    : Token extends Lowercase<Token>
      ? true
      : false
  : false;

type EndsSentence<After, Found> = [After, Found] extends [
  `=${string}`,
  { token: `${string}${'.' | ';' | ':'}` },
]
  ? true
  : false;
