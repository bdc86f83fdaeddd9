/** What every reader produces, and all that the parser knows. */
export interface Model {
  /** By command, with `undefined` for what is global. The first page of each declares; the others translate. */
  readonly pages: ReadonlyMap<string | undefined, readonly [Page, ...Page[]]>;
  /** Operands that look like numbers become numbers. */
  readonly convertsOperands: boolean;
}

/** The help of one command, in one language. */
export interface Page {
  readonly locales: readonly string[];
  readonly text: string;
  readonly options: readonly Option[];
  /** The placeholders of the operands that must be given. */
  readonly operands: readonly string[];
  readonly messages: ReadonlyMap<string, Message>;
}

export interface Option {
  readonly key: string;
  /** With their dashes. */
  readonly names: readonly string[];
  readonly arity: Arity;
  readonly kind: ValueKind;
  readonly repeats: boolean;
  readonly isRequired: boolean;
  readonly fallback: Fallback | undefined;
  readonly line: number;
}

export type Arity = 'flag' | 'value' | 'optional value';

/** `auto` is a number if it looks like one, and otherwise text. An array is a list of choices. */
export type ValueKind = 'text' | 'auto' | 'int' | 'number' | readonly string[];

/** With a `variable`, the value is that of the environment, followed by `text`. */
export interface Fallback {
  readonly variable?: string;
  readonly text: string;
}

export interface Message {
  readonly text: string;
  /** For each `%` of the text, which value it takes, counted from 1. */
  readonly order: readonly number[] | undefined;
}

/** The first long name, else the first. It gives an option its key, and names it in messages. */
export function mainNameOf(names: readonly string[]): string | undefined {
  return names.find(name => name.startsWith('--')) ?? names[0];
}

export function commandsOf({ pages }: Model): string[] {
  return [...pages.keys()].filter(command => command !== undefined);
}
