import type { Identifier } from './identifier.js';

/** The type of what is bound under `Id`. A string or a symbol says nothing about it. */
export type ValueOf<Id> = Id extends abstract new (...args: never) => infer T
  ? T
  : Id extends { prototype: infer T }
    ? T
    : unknown;

export type ValuesOf<Ids> = { -readonly [Index in keyof Ids]: ValueOf<Ids[Index]> };

/** How the types track an id, and how errors show it: a named identifier by its name, any other by its own type. */
export type KeyOf<Id> = Id extends { named: unknown; name: infer Name }
  ? Id extends { isList: true }
    ? ['list', Name]
    : string extends Name
      ? Id
      : Name
  : Id extends { lazy: infer Target } & (abstract new () => () => Promise<unknown>)
    ? KeyOf<Target>
    : Id extends { readonly optionalId: infer Target }
      ? ['optional', KeyOf<Target>]
      : Id;

/**
 * A key that is never missing, and that any number of wirings may have: that of a list, of an id inside a scope or a
 * module, or of a dependency that is optional or is met already.
 */
type SharedKey =
  ['list' | 'scoped' | 'declared' | 'optional' | 'inner', unknown] | ['module', string, unknown];

export type KeysInScopes<Bound> = Bound extends ['scoped', infer Keys]
  ? Exclude<Keys, ['scoped', unknown]> | KeysInScopes<Keys>
  : never;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** `T`, from which nothing is inferred, as soon as `Inferred` is known. `NoInfer` needs TypeScript 5.4. */
export type OnceKnown<Inferred, T> = [T][[Inferred] extends [unknown] ? 0 : never];

/** The keys that are not among `Bound`. */
export type Absent<Keys, Bound> = Keys extends SharedKey
  ? never
  : Has<Bound, Keys> extends true
    ? never
    : Keys;

/** The keys that are among `Bound` for certain. Unnamed identifiers of one type cannot be told apart, so never are. */
export type Taken<Keys, Bound> = string extends Bound
  ? never
  : Keys extends Identifier<unknown> | SharedKey
    ? never
    : symbol extends Keys
      ? never
      : Has<Bound, Keys> extends true
        ? Keys
        : never;

// To add a member that a union has already gives the very same union. That tells two classes of one shape apart, which
// `extends` cannot. But `extends` is much the quicker to say no.
export type Has<Bound, Key> = [Key] extends [Bound]
  ? IsSameType<Boxed<Bound | Key>, Boxed<Bound>> extends true
    ? true
    : HasEqual<Bound, Key>
  : false;

// A declaration file writes a type out anew each time. Unlike a class, such a key is known only by its shape.
type HasEqual<Bound, Key> = [Key] extends [{ named: unknown } | unknown[]]
  ? true extends (Bound extends Key ? ([Key] extends [Bound] ? true : never) : never)
    ? true
    : false
  : false;

type Boxed<T> = {
  content: T;
};

// A union keeps two object types apart even if they have one shape, and a union is never identical to an object type.
type IsSameType<A, B> =
  (<G>() => G extends A | B ? 1 : 2) extends <G>() => G extends A ? 1 : 2 ? true : false;
