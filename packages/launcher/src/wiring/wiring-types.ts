import type { Absent, Has, IsAny, KeyOf, KeysInScopes, Taken, ValueOf, ValuesOf } from '../ids/id-types.js';
import type { ListIdentifier, ServiceId } from '../ids/identifier.js';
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
  factory<
    const Id extends ServiceId,
    const Ids extends Dependencies,
    R extends AnyRelease<ValueOf<Id>> = Release<ValueOf<Id>>,
  >(
    id: Fresh<Id, Bound>,
    dependencies: Ids,
    create: (...values: Arguments<Ids>) => ValueOf<Id> | PromiseLike<ValueOf<Id>>,
    options?: BindingOptions<R>,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, Ids>>;

  /** `class(Class, dependencies?, options?)`, or `class(id, Class, dependencies?, options?)`. */
  class<
    const Id extends ServiceId,
    const Second extends Dependencies | AnyClass = [],
    const Ids extends Dependencies = [],
    R extends AnyRelease<InstanceOf<Id, Second>> = Release<InstanceOf<Id, Second>>,
  >(
    id: Second extends AnyClass ? Fresh<Id, Bound> : Fitting<Id, unknown, Second, Fresh<Id, Bound>>,
    classOrDependencies?: Second extends AnyClass ? Fitting<Second, ValueOf<Id>, Ids, Second> : Second,
    dependenciesOrOptions?: Second extends AnyClass ? Ids : BindingOptions<R>,
    options?: Second extends AnyClass ? BindingOptions<R> : undefined,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, Second extends AnyClass ? Ids : Second>>;

  /** Gives the service of `target` a second id. It is still built and released once. */
  alias<const Id extends ServiceId, const Target extends ServiceId>(
    id: Fresh<Id, Bound>,
    target: [ValueOf<Target>] extends [ValueOf<Id>] ? Target : IdOf<ValueOf<Id>>,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, [Target]>>;

  /** Contributes one item to a list. Items come in the order of wiring, and each is released like a service. */
  add<
    const Id extends ListIdentifier<unknown>,
    const Ids extends Dependencies,
    R extends AnyRelease<ItemOf<Id>> = Release<ItemOf<Id>>,
  >(
    list: Id,
    dependencies: Ids,
    create: (...values: Arguments<Ids>) => ItemOf<Id> | PromiseLike<ItemOf<Id>>,
    options?: BindingOptions<R>,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<Id, Ids>>;

  /**
   * Binds a `Scope`. Each call of it builds the services of `wiring` afresh, with its argument bound to `input`, and
   * gives `output` to the work. What that wiring does not bind comes from this one.
   */
  scope<
    const Id extends ServiceId,
    const Input extends ServiceId,
    const Output extends ServiceId,
    InnerBound,
    InnerNeeds,
  >(
    id: [Scope<ValueOf<Input>, ValueOf<Output>>] extends [ValueOf<Id>]
      ? Fresh<Id, Bound>
      : IdOf<Scope<ValueOf<Input>, ValueOf<Output>>>,
    parts: {
      readonly input: Fresh<Input, InnerBound>;
      readonly wiring: WiringOf<InnerBound, InnerNeeds>;
      readonly output: Output;
    },
  ): Wiring<
    Bound | KeyOf<Id> | ['scoped', InnerBound | KeyOf<Input>],
    Needs | Unmet<InnerNeeds | Edges<Id, [Output]>, InnerBound | KeyOf<Input>>
  >;

  /** Adds the bindings of another wiring. */
  use<OtherBound, OtherNeeds>(
    other: Disjoint<OtherBound, Bound, WiringOf<OtherBound, OtherNeeds>>,
  ): Wiring<Bound | OtherBound, Needs | OtherNeeds>;

  /** Replaces bindings that exist, in scopes too, with those of another wiring. Its items replace those of a list. */
  override<OtherBound, OtherNeeds>(
    other: Within<OtherBound, Bound | KeysInScopes<Bound>, WiringOf<OtherBound, OtherNeeds>>,
  ): Wiring<
    Bound | Exclude<OtherBound, KeysInScopes<Bound>>,
    NeedsOutside<Needs, OtherBound> | NeedsOfFakes<OtherNeeds, KeysInScopes<Bound>>
  >;

  /** Adds the bindings to an Inversify container, and returns it. */
  bindTo<Container extends { bind(id: never): unknown }>(container: Container): Container;
}

/** A wiring's contents without its methods, which is cheap for the compiler to compare. */
export interface WiringOf<Bound, Needs> {
  readonly [CONTENTS]: { readonly bound: Bound; readonly needs: Needs };
}

/**
 * Builds the services of a scope for `input`, and gives its output to `work`. The promise settles only once they are
 * released, and rejects if a build, the work or a release fails.
 */
export type Scope<Input, Output> = <Result>(
  input: Input,
  work: (output: Output) => Result | PromiseLike<Result>,
) => Promise<Result>;

type BindingOptions<R> =
  | { readonly scope?: 'singleton'; readonly release?: R | false }
  | { readonly scope: 'transient'; readonly release?: undefined | false };

/** Only in a scope does it get `outcome`. `failed` is true once a build, the work or an earlier release has failed. */
type Release<T> = (service: T, outcome: { readonly failed: boolean }) => unknown;

// A function that exists already may have an optional second parameter of its own.
type AnyRelease<T> = Release<T> | ((service: T) => unknown);

type InstanceOf<Id, Second> = Second extends AnyClass ? ValueOf<Second> : ValueOf<Id>;
type ItemOf<List> = ValueOf<List> extends (infer Item)[] ? Item : never;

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
  ? Has<Replaced, Key> extends true
    ? never
    : Needs
  : Needs;

/** The needs, without the dependencies that are among `Bound`. */
type Unmet<Needs, Bound> =
  IsAny<Needs | Bound> extends true
    ? never
    : Needs extends [infer Key, infer Dependencies]
      ? [Key, Absent<Dependencies, Bound>]
      : never;

/** A fake of a scope's service may depend on the scope's others. */
type NeedsOfFakes<Needs, Scoped> = [Scoped] extends [never]
  ? Needs
  : Needs extends [Scoped, unknown]
    ? Unmet<Needs, Scoped>
    : Needs;
