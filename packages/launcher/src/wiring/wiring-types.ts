import type {
  Absent,
  Has,
  InSameModule,
  IsAny,
  KeyOf,
  KeysInScopes,
  Taken,
  ValueOf,
  ValuesOf,
} from '../ids/id-types.js';
import type { ListIdentifier, ServiceId } from '../ids/identifier.js';
import type { AlreadyBound, NothingIsBoundTo } from '../ids/type-errors.js';
import type {
  AnyEdge,
  Edges,
  Missing,
  NeedsOfFakes,
  NeedsOutside,
  OptionalKeys,
  RealEdges,
  Unmet,
} from './needs.js';

declare const CONTENTS: unique symbol;
declare const REQUIRES: unique symbol;

/**
 * An immutable list of bindings: each method returns a new wiring. `Bound` is the union of the ids that it binds, and
 * `Needs` the union of `[id, one of its dependencies]`. A bare `Wiring` is any wiring, checked only at run time.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface Wiring<in Bound = any, out Needs = any> extends WiringOf<Bound, Needs> {
  /** Only a `Module` looks at this. */
  readonly [REQUIRES]: [Bound, Needs] extends [infer B, infer N]
    ? true extends IsAny<B | N>
      ? never
      : Missing<N, B>
    : never;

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
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<KeyOf<Id>, Ids>>;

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
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<KeyOf<Id>, Second extends AnyClass ? Ids : Second>>;

  /** Gives the service of `target` a second id. It is still built and released once. */
  alias<const Id extends ServiceId, const Target extends ServiceId>(
    id: Fresh<Id, Bound>,
    target: [ValueOf<Target>] extends [ValueOf<Id>] ? Target : IdOf<ValueOf<Id>>,
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<KeyOf<Id>, [Target]>>;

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
  ): Wiring<Bound | KeyOf<Id>, Needs | Edges<KeyOf<Id>, Ids>>;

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
    Needs | Unmet<InnerNeeds | [KeyOf<Id>, KeyOf<Output> | InnerBound], InnerBound | KeyOf<Input>>
  >;

  /**
   * Puts something around a service that is bound elsewhere, such as logging or a cache. Every dependent gets what the
   * last wrap returns. Only the inner service is released, and an override replaces only that.
   */
  wrap<const Id extends ServiceId, const Ids extends Dependencies>(
    id: Id,
    dependencies: Ids,
    create: (inner: ValueOf<Id>, ...values: Arguments<Ids>) => ValueOf<Id> | PromiseLike<ValueOf<Id>>,
  ): Wiring<Bound, Needs | Edges<['wrap', KeyOf<Id>], [Id, ...Ids]>>;

  /** Adds the bindings of another wiring. One that is reached twice counts once. */
  use<Other extends AnyWiring>(
    other: Other & Disjoint<BoundByAny<Other>, Bound, unknown>,
  ): Wiring<Bound | BoundByAll<Other>, Needs | NeedsOf<Other, BoundByAll<Other>>>;

  /** Tells the compiler that this is the same wiring wherever it is used, and makes it a group in a picture of the graph. */
  named<const Name extends string>(name: Name): Wiring<Bound | ['module', Name, Bound], Needs>;

  /** Replaces bindings that exist, in scopes too, with those of another wiring. Its items replace those of a list. */
  override<Other extends AnyWiring>(
    other: Other &
      Within<BoundByAny<Other>, Bound | KeysInScopes<Bound> | OptionalKeys<Needs> | 'RunContext', unknown>,
  ): Wiring<
    Bound | Exclude<BoundByAll<Other>, KeysInScopes<Bound>>,
    | NeedsOutside<Needs, BoundByAll<Other>>
    | NeedsOfFakes<NeedsOf<Other, BoundByAll<Other>>, KeysInScopes<Bound>>
  >;

  /** Adds the bindings to an Inversify container, and returns it. */
  bindTo<Container extends { bind(id: never): unknown }>(container: Container): Container;
}

/** A wiring's contents without its methods, which is cheap for the compiler to compare. */
export interface WiringOf<in Bound, out Needs> {
  readonly [CONTENTS]: { readonly binds: (key: Bound) => void; readonly needs: Needs };
}

export type AnyWiring = WiringOf<never, unknown>;

/**
 * Declares a wiring by the ids that it provides and those that it requires, each a union such as `typeof Db | typeof Log`.
 * Give `Name` too if it is `.named()`, so that several wirings can use it.
 */
export type Module<
  Provides extends ServiceId,
  Requires extends ServiceId = never,
  Name extends string = never,
> = Wiring<
  KeyOf<Provides> | ([Name] extends [never] ? never : ['module', Name, KeyOf<Provides>]),
  AnyEdge | [KeyOf<Provides>, KeyOf<Requires>]
> & { readonly [REQUIRES]: KeyOf<Requires> };

// `Other` is a union where it is one of several wirings, as in `flag ? a : b`.
type BoundByAny<Other> = Other extends WiringOf<infer Bound, unknown> ? Bound : never;

type BoundByAll<Other> =
  IsOneWiring<Other> extends true ? BoundByAny<Other> : CommonKeys<BoundByAny<Other>, Other>;

type IsOneWiring<Other, All = Other> = Other extends unknown ? ([All] extends [Other] ? true : false) : never;

type CommonKeys<Keys, Other> =
  IsAny<Keys> extends true
    ? Keys
    : Keys extends unknown
      ? false extends BindsKey<Other, Keys>
        ? never
        : Keys
      : never;

type BindsKey<Other, Key> = Other extends WiringOf<infer Bound, unknown> ? Has<Bound, Key> : never;

/** What only one of several wirings binds still meets the needs of that one. */
type NeedsOf<Other, Common> =
  Other extends WiringOf<infer Bound, infer Needs>
    ? [Bound] extends [Common]
      ? RealEdges<Needs>
      : Unmet<Needs, Bound>
    : never;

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
    : Absent<Taken<Keys, Bound>, InSameModule<Keys, Bound> | 'RunContext'> extends infer Clashes
      ? [Clashes] extends [never]
        ? IfSo
        : AlreadyBound<Clashes>
      : never;

/** `IfSo` when every key is bound, else the error that names those that are not. */
type Within<Keys, Bound, IfSo> =
  true extends IsAny<Keys | Bound>
    ? IfSo
    : [Absent<Keys, Bound>] extends [never]
      ? IfSo
      : NothingIsBoundTo<Absent<Keys, Bound>>;
