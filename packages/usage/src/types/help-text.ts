// read/help-text.ts, at compile time: one line in, the next state out.
import type { Head, ReadHead, StandsApart } from './option-head.js';
import type { Field, WithOption } from './option.js';
import type { IsDeeper } from './text.js';

// The states are generic aliases because the compiler works out an alias's arguments at once. Those of a tuple or an
// interface it leaves for later, each line's pointing at the line before, until that is too deep.

/** The option whose description is being read. */
type Entry<H = Head, Indent = string, LongColumn = string, Description = string> = {
  head: H;
  indent: Indent;
  longColumn: LongColumn;
  description: Description;
};

export type PageState<
  Fields = Field,
  Declared = string,
  Open = Entry | undefined,
  ProseIndent = string | undefined,
> = {
  fields: Fields;
  declared: Declared;
  entry: Open;
  proseIndent: ProseIndent;
};

export type EmptyPage = PageState<never, never, undefined, undefined>;

export type ReadLine<State extends PageState, Indent extends string, Text extends string> = Text extends ''
  ? PageState<State['fields'], State['declared'], State['entry'], undefined>
  : (Text extends `-${string}` ? ReadHead<Text, State['declared']> : undefined) extends infer H extends Head
    ? BeginsOption<State, H, Indent, Text> extends true
      ? PageState<
          FieldsOf<State>,
          State['declared'] | H['names'][number],
          NewEntry<H, Indent, Text>,
          undefined
        >
      : WithProse<State, Indent, Text>
    : WithProse<State, Indent, Text>;

/** All fields so far, the open entry's too. */
export type FieldsOf<State extends PageState> = State['entry'] extends infer Open extends Entry
  ? WithOption<State['fields'], Open['head'], Open['description']>
  : State['fields'];

type NewEntry<H extends Head, Indent extends string, Text> = Entry<
  H,
  Indent,
  Text extends `--${string}` ? Indent : `${Indent}    `,
  H['rest']
>;

type BeginsOption<State extends PageState, H extends Head, Indent, Text> = [Indent, StandsApart<H>] extends [
  State['proseIndent'],
  false,
]
  ? false
  : State['entry'] extends infer Previous extends Entry
    ? Text extends `--${string}`
      ? IsDeeper<Indent, Previous['longColumn']> extends false
        ? true
        : H['rest'] extends `  ${string}`
          ? true
          : false
      : IsDeeper<Indent, Previous['indent']> extends true
        ? false
        : true
    : true;

type WithProse<
  State extends PageState,
  Indent,
  Text extends string,
  ProseIndent = Text extends `${string}:` ? undefined : Indent,
> =
  State['entry'] extends Entry<infer H, infer EntryIndent, infer LongColumn, infer Description extends string>
    ? IsDeeper<Indent, EntryIndent> extends true
      ? PageState<
          State['fields'],
          State['declared'],
          Entry<H, EntryIndent, LongColumn, `${Description} ${Text}`>,
          ProseIndent
        >
      : PageState<FieldsOf<State>, State['declared'], undefined, ProseIndent>
    : PageState<State['fields'], State['declared'], undefined, ProseIndent>;
