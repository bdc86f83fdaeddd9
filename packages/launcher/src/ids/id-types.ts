import type { Identifier } from './identifier.js';

/** The type of what is bound under `Id`. A string or a symbol says nothing about it. */
export type ValueOf<Id> = Id extends abstract new (...args: never) => infer T ? T : unknown;

export type ValuesOf<Ids> = { -readonly [Index in keyof Ids]: ValueOf<Ids[Index]> };

/** How the types track an id, and how errors show it: a named identifier by its name, any other by its own type. */
export type KeyOf<Id> = Id extends { named: unknown; name: infer Name }
  ? string extends Name
    ? Id
    : Name
  : Id;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** The keys that are not among `Bound`. */
export type Absent<Keys, Bound> = Keys extends unknown
  ? Has<Bound, Keys> extends true
    ? never
    : Keys
  : never;

/** The keys that are among `Bound` for certain. Unnamed identifiers of one type cannot be told apart, so never are. */
export type Taken<Keys, Bound> = string extends Bound
  ? never
  : Keys extends Identifier<unknown>
    ? never
    : symbol extends Keys
      ? never
      : Has<Bound, Keys> extends true
        ? Keys
        : never;

type Has<Bound, Key> = [Key] extends [Bound]
  ? Key extends string | symbol
    ? true
    : true extends Matches<Bound, Key>
      ? true
      : false
  : false;

type Matches<Bound, Key> = Bound extends Key ? IsSameDeclaration<Bound, Key> : never;

// TypeScript compares classes by shape, but keeps two classes of one shape apart in a union. So the union of two
// types is identical to one of them only if they are the very same type.
type IsSameDeclaration<A, B> =
  (<G>() => G extends A | B ? 1 : 2) extends <G>() => G extends A ? 1 : 2 ? true : false;
