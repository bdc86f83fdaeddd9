import type { ExitError } from '@mainwire/entry-core';

/** A parser that was made from a help text. */
export interface Usage<Result extends AnyResult = LooseResult> {
  /**
   * Throws an `ExitError` with code 0 for `--help` and `--version`, and a `UsageError` for a mistake.
   * Without a context, the environment is the process's.
   */
  parse(argv: readonly string[], context?: UsageContext): Result;
  /** The help text, in the user's language. */
  help(context?: UsageContext): string;
  /** An error with code 1 and a message of the document, in the user's language, filled in by `util.format`. */
  error(key: string, values?: readonly unknown[], context?: UsageContext): ExitError;
  /** The same parser, narrowed to one command. It parses the same whole `argv`. */
  command<Name extends Result['command'] & string>(name: Name): Usage<Narrowed<Result, Name>>;
}

export interface UsageOptions<Strict extends boolean = boolean, Command = string> {
  /** What `--version` prints. */
  readonly version?: string | undefined;
  /** The synopsis is the grammar, the result has `operands`, and whatever cannot be read is a `SyntaxError`. */
  readonly strict?: Strict | undefined;
  /** The command that is taken when none is given. A list has one for each group, the program included. */
  readonly defaultCommand?: Command | readonly Command[] | undefined;
  /** Everything from the first operand on is an operand: always, or for these commands. */
  readonly stopAtOperand?: boolean | readonly Command[] | undefined;
}

/** A `RunContext` is one. */
export interface UsageContext {
  readonly env?: NodeJS.ProcessEnv;
  readonly argv?: readonly string[];
}

interface AnyResult {
  command: string | undefined;
}

type Value = string | number | boolean;

/** All that is known of a document that the compiler cannot read. */
export interface LooseResult<Operand = string | number> {
  command: string | undefined;
  options: Record<string, Value | Value[] | undefined>;
  positionals: Operand[];
}

/** The same in strict mode. */
export type StrictResult = LooseResult<string> & {
  operands: Record<string, string | number | (string | number)[] | undefined>;
};

type Narrowed<Result extends AnyResult, Name> = string extends Result['command']
  ? Result
  : Extract<Result, { command: Name }>;
