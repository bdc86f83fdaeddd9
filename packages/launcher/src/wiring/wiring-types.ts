import type { Absent, IsAny, KeyOf, Taken, ValueOf, ValuesOf } from '../ids/id-types.js';
import type { ServiceId } from '../ids/identifier.js';
import type { AlreadyBound, NothingIsBoundTo } from '../ids/type-errors.js';

declare const CONTENTS: unique symbol;

/**
 * An immutable list of bindings: each method returns a new wiring. `Bound` is the union of the ids that it binds, and
 * `Needs` the union of `[id, one of its dependencies]`. A bare `Wiring` is any wiring, checked only at run time.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface Wiring<out Bound = any, out Needs = any> extends WiringOf<Bound, Needs> {
  /** Binds a value that exists already. It stays its owner's, and is never released. */
  value<const Id extends ServiceId>(
    id: Fresh<Id, Bound>,
    value: ValueOf<Id>,
  ): Wiring<Bound | KeyOf<Id>, Needs>;

  /** Binds what `create` returns or resolves to. It is called with the values of `dependencies`. */
  factory<const Id extends ServiceId, const Ids extends Dependencies>(
    id: Fresh<Id, Bound>,
    dependencies: Ids,
    create: (...values: Arguments<Ids>) => ValueOf<Id> | PromiseLike<ValueOf<Id>>,
    options?: BindingOptions<ValueOf<Id>>,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, Ids>>;

  /** `class(Class, dependencies?, options?)`, or `class(id, Class, dependencies?, options?)`. */
  class<
    const Id extends ServiceId,
    const Second extends Dependencies | AnyClass = [],
    const Ids extends Dependencies = [],
  >(
    id: Second extends AnyClass ? Fresh<Id, Bound> : Fitting<Id, unknown, Second, Fresh<Id, Bound>>,
    classOrDependencies?: Second extends AnyClass ? Fitting<Second, ValueOf<Id>, Ids, Second> : Second,
    dependenciesOrOptions?: Second extends AnyClass ? Ids : BindingOptions<ValueOf<Id>>,
    options?: Second extends AnyClass ? BindingOptions<ValueOf<Second>> : undefined,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, Second extends AnyClass ? Ids : Second>>;

  /** Gives the service of `target` a second id. It is still built and released once. */
  alias<const Id extends ServiceId, const Target extends ServiceId>(
    id: Fresh<Id, Bound>,
    target: [ValueOf<Target>] extends [ValueOf<Id>] ? Target : IdOf<ValueOf<Id>>,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, [Target]>>;

  /** Adds the bindings of another wiring. */
  use<OtherBound, OtherNeeds>(
    other: Disjoint<OtherBound, Bound, WiringOf<OtherBound, OtherNeeds>>,
  ): Wiring<Bound | OtherBound, Needs | OtherNeeds>;

  /** Replaces bindings that exist with those of another wiring. */
  override<OtherBound, OtherNeeds>(
    other: Within<OtherBound, Bound, WiringOf<OtherBound, OtherNeeds>>,
  ): Wiring<Bound | OtherBound, NeedsOutside<Needs, OtherBound> | OtherNeeds>;

  /** Adds the bindings to a container of Inversify 7 or 8, and returns it. */
  bindTo<Container extends { bind(id: never): unknown }>(container: Container): Container;
}

/** A wiring's contents without its methods, which is cheap for the compiler to compare. */
export interface WiringOf<Bound, Needs> {
  readonly [CONTENTS]: { readonly bound: Bound; readonly needs: Needs };
}

type BindingOptions<T> =
  | { readonly scope?: 'singleton'; readonly release?: (service: T) => unknown }
  | { readonly scope: 'transient'; readonly release?: undefined };

// The empty tuple makes the compiler infer a tuple, and so keep the order.
type Dependencies = readonly [] | readonly ServiceId[];

type AnyClass = abstract new (...args: never) => unknown;
type IdOf<T> = abstract new (...args: never) => T;

type Arguments<Ids> = ValuesOf<Ids> extends infer Values extends unknown[] ? Values : never;

type Edges<Id, Ids> = Ids extends readonly (infer Dependency)[]
  ? [Dependency] extends [never]
    ? never
    : [KeyOf<Id>, KeyOf<Dependency>]
  : never;

type Fresh<Id, Bound> = [Taken<KeyOf<Id>, Bound | 'RunContext'>] extends [never]
  ? Id
  : AlreadyBound<KeyOf<Id>>;

/** If the class does not fit, this is the constructor that would, so the compiler explains the difference. */
type Fitting<Class, Instance, Ids, IfItFits> =
  Arguments<Ids> extends infer Values extends unknown[]
    ? [Class] extends [new (...values: Values) => Instance]
      ? IfItFits
      : new (...values: Values) => Instance
    : never;

type Disjoint<Keys, Bound, IfSo> =
  IsAny<Keys> extends true
    ? IfSo
    : [Taken<Keys, Bound>] extends [never]
      ? IfSo
      : AlreadyBound<Taken<Keys, Bound>>;

/** `IfSo` when every key is bound, else the error that names those that are not. */
export type Within<Keys, Bound, IfSo> =
  true extends IsAny<Keys | Bound>
    ? IfSo
    : [Absent<Keys, Bound>] extends [never]
      ? IfSo
      : NothingIsBoundTo<Absent<Keys, Bound>>;

type NeedsOutside<Needs, Replaced> = Needs extends [infer Key, unknown]
  ? [Absent<Key, Replaced>] extends [never]
    ? never
    : Needs
  : Needs;
