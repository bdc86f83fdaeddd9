// read/lines.ts and read/sections.ts, at compile time.
import type { EmptyPage, FieldsOf, PageState, ReadLine } from './help-text.js';
import type { Field } from './option.js';
import type { IndentOf, ReplaceAll, TrimEnd, TrimStart, WithoutStart } from './text.js';

/** `command` is `''` for what is global. */
export interface DeclaredPage {
  command: string;
  fields: Field;
}

/** The union of the first page of each command. */
export type PagesOf<Text> =
  ReadLines<WithoutStart<Text, '\uFEFF'>, State<never, BeforeMarkers, EmptyPage>> extends infer End extends
    State
    ? End['reading'] extends BeforeMarkers
      ? { command: ''; fields: FieldsOf<End['page']> }
      : ClosedPages<End>
    : never;

/** Stands in for a command until the first marker. It is no string, so no command can be taken for it. */
type BeforeMarkers = null;

/** `reading` is the command whose page is open, or `undefined` where the lines declare nothing. */
type State<Pages = DeclaredPage, Reading = string | BeforeMarkers | undefined, Page = PageState> = {
  pages: Pages;
  reading: Reading;
  page: Page;
};

// Four lines a turn, because the compiler allows a loop a thousand turns.
type ReadLines<Text, S> = Text extends `${infer A}\n${infer B}\n${infer C}\n${infer D}\n${infer Rest}`
  ? ReadLines<Rest, Step<Step<Step<Step<S, A>, B>, C>, D>>
  : Text extends `${infer A}\n${infer Rest}`
    ? ReadLines<Rest, Step<S, A>>
    : Step<S, Text>;

type Step<S, Raw> = [S, Spaced<Raw>] extends [infer Now extends State, infer Line]
  ? TrimStart<Line> extends infer Text extends string
    ? Text extends `___ ${infer Title} ___`
      ? AfterMarker<ClosedPages<Now>, CommandOf<Title>>
      : Now['reading'] extends undefined
        ? Now
        : State<Now['pages'], Now['reading'], ReadLine<Now['page'], IndentOf<Line>, Text>>
    : never
  : never;

type Spaced<Raw> = TrimEnd<ReplaceAll<ReplaceAll<Raw, '\t', '        '>, '\u00A0', ' '>>;

type ClosedPages<S extends State> = S['reading'] extends string
  ? [S['reading'], FieldsOf<S['page']>] extends [infer Command, infer Fields]
    ? S['pages'] | { command: Command; fields: Fields }
    : never
  : S['pages'];

// A command that comes again is a translation.
type AfterMarker<Pages, Command> = State<
  Pages,
  Command extends (Pages & DeclaredPage)['command'] ? undefined : Command,
  EmptyPage
>;

type CommandOf<Title> = Title extends `usage: ${string}` | `usage ___ ${string}`
  ? ''
  : Title extends `${infer Command} _ usage: ${string}`
    ? Command
    : Title extends `${infer Command}, usage ___ ${string}`
      ? Command
      : undefined;
