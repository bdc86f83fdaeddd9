// What a wiring needs, as the compiler tracks it: a union of `[id, its dependencies]`.
import type { Absent, Has, IsAny, KeyOf } from '../ids/id-types.js';
import type { NeededBy, NothingIsBoundTo } from '../ids/type-errors.js';

export type Edges<Key, Ids> = Ids extends readonly (infer Dependency)[]
  ? [Dependency] extends [never]
    ? never
    : [Key, KeyOf<Dependency>]
  : never;

/** Without the edges that only a `Module` has, which lead to `unknown`. */
export type RealEdges<Needs> = unknown extends Needs
  ? IsAny<Needs> extends true
    ? Needs
    : never
  : Needs extends [unknown, infer To]
    ? unknown extends To
      ? never
      : Needs
    : Needs;

type DependenciesIn<Needs> = Needs extends [unknown, infer Dependencies]
  ? unknown extends Dependencies
    ? never
    : Dependencies
  : never;

/** The keys that are needed, and that neither the wiring nor the run binds. */
export type Missing<Needs, Bound> = Absent<DependenciesIn<Needs>, Bound | 'RunContext'>;

/** The error that names what is not bound and who needs it, or `never`. */
export type Unsatisfied<Roots, Needs, Bound> =
  true extends IsAny<Bound | Needs>
    ? never
    : Absent<Roots, Bound | 'RunContext'> | Missing<Needs, Bound> extends infer Keys
      ? [Keys] extends [never]
        ? never
        : [DependentsOf<Keys, RealEdges<Needs>>] extends [never]
          ? NothingIsBoundTo<Keys>
          : NothingIsBoundTo<Keys> & NeededBy<DependentsOf<Keys, RealEdges<Needs>>>
      : never;

type DependentsOf<Keys, Needs> = Needs extends [infer Key, infer Dependencies]
  ? true extends HasAny<Dependencies, Keys>
    ? Key
    : never
  : never;

type HasAny<Among, Keys> = Keys extends unknown ? Has<Among, Keys> : never;

/** The edges that can be reached from these keys. */
export type Reached<Keys, Needs, Found = never> = [Keys] extends [never]
  ? Found
  : EdgesFrom<Keys | WrapsOf<Keys>, Needs> extends infer Next
    ? Reached<TargetsOf<DependenciesIn<Next>>, EdgesNotFrom<Keys | WrapsOf<Keys>, Needs>, Found | Next>
    : never;

type EdgesFrom<Keys, Needs> = Needs extends [infer Key, unknown]
  ? true extends HasAny<Keys, Key>
    ? Needs
    : never
  : never;
type EdgesNotFrom<Keys, Needs> = Needs extends [infer Key, unknown]
  ? true extends HasAny<Keys, Key>
    ? never
    : Needs
  : never;
type WrapsOf<Keys> = Keys extends unknown ? ['wrap', Keys] : never;
type TargetsOf<Keys> = Keys extends ['optional' | 'inner', infer Key] ? Key : Keys;

/** The ids that some binding can do without. */
export type OptionalKeys<Needs> =
  DependenciesIn<Needs> extends infer Keys ? (Keys extends ['optional', infer Key] ? Key : never) : never;

export type NeedsOutside<Needs, Replaced> = Needs extends [infer Key, unknown]
  ? Has<Replaced, Key> extends true
    ? never
    : Needs
  : Needs;

/** The needs, with the dependencies that are among `Bound` marked as met. They still lead on to other edges. */
export type Unmet<Needs, Bound> =
  IsAny<Needs | Bound> extends true
    ? never
    : Needs extends [infer Key, infer Dependencies]
      ? unknown extends Dependencies
        ? never
        : [Key, MarkedAsMet<Dependencies, Bound>]
      : never;

type MarkedAsMet<Keys, Bound> = Keys extends unknown[]
  ? Keys
  : Has<Bound, Keys> extends true
    ? ['inner', Keys]
    : Keys;

/** A fake of a scope's service may depend on the scope's others. */
export type NeedsOfFakes<Needs, Scoped> = [Scoped] extends [never]
  ? Needs
  : Needs extends [Scoped, unknown]
    ? Unmet<Needs, Scoped>
    : Needs;
