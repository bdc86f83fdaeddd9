// read/typography.ts, at compile time. No type depends on the text of a default, so here it is not spared.
import type { ReplaceAll, TrimEnd } from './text.js';

/** A line as the reader sees it. */
export type Plain<Raw> = Raw extends `${string}${keyof Replacements | LongDash | '\x1b'}${string}`
  ? TrimEnd<Dashed<Replaced<WithoutEscapes<Raw>>>>
  : TrimEnd<ReplaceAll<Raw, '\t', '        '>>;

type LongDash = '–' | '—';
type Space =
  | '\u00A0'
  | '\u2002'
  | '\u2003'
  | '\u2004'
  | '\u2005'
  | '\u2006'
  | '\u2007'
  | '\u2008'
  | '\u2009'
  | '\u200A'
  | '\u202F'
  | '\u3000';

type Replacements = Record<'\u00AD' | '\u200B' | '\uFEFF', ''> &
  Record<Space, ' '> &
  Record<'\u2010' | '\u2011' | '−', '-'> &
  Record<'“' | '”' | '„', '"'> & { '…': '...' };

type WithoutEscapes<Text, Done extends string = ''> = Text extends `${infer Before}\x1b${infer After}`
  ? WithoutEscapes<AfterEscape<After>, `${Done}${Before}`>
  : `${Done}${Text & string}`;

type AfterEscape<Text> = Text extends `[K${infer Rest}`
  ? Rest
  : Text extends `[${string}m${infer Rest}`
    ? Rest
    : Text extends `]8;${string}\x07${infer Rest}` | `]8;${string}\x1b\\${infer Rest}`
      ? Rest
      : Text;

/** Replaces one kind of character a turn, of those that are there. */
type Replaced<Text, Found = FoundIn<Text, keyof Replacements>> = [Found] extends [never]
  ? ReplaceAll<Text, '\t', '        '>
  : OneOf<Found> extends infer Old extends keyof Replacements
    ? Replaced<ReplaceAll<Text, Old, Replacements[Old]>, Exclude<Found, Old>>
    : never;

type FoundIn<Text, Part extends string> = Part extends unknown
  ? Text extends `${string}${Part}${string}`
    ? Part
    : never
  : never;

/** Any one member of a union. */
type OneOf<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends (
  all: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

type Dashed<Line, Done extends string = ''> =
  ReplaceAll<Line, '—', '–'> extends infer Text
    ? Text extends `${infer Before}–${infer After}`
      ? Dashed<
          After,
          `${Done}${Before}${StandsForTwo<`${Done}${Before}`, Lowercase<After>> extends true ? '--' : '-'}`
        >
      : `${Done}${Text & string}`
    : never;

type Letters = 'abcdefghijklmnopqrstuvwxyz';

type StandsForTwo<Before, After> = Before extends '' | `${string}${' ' | '[' | '(' | '|' | ',' | '/'}`
  ? After extends `[no${string}`
    ? true
    : After extends `${infer First}${infer Second}${string}`
      ? [Letters, `${Letters}0123456789`] extends [
          `${string}${First}${string}`,
          `${string}${Second}${string}`,
        ]
        ? true
        : false
      : false
  : false;
