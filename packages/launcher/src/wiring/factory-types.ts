// The function that makes a service, and the one that releases it.
import type { IsAny, OnceKnown } from '../ids/id-types.js';

/**
 * A method takes this as the default of a type parameter, and not as the type of its argument. Only then does the compiler
 * know `Service` by the time it reads the function's body, and keep a literal such as `'info'` from becoming a `string`.
 */
export type Factory<Values extends unknown[], Service> = (
  ...values: Values
) => Service | PromiseLike<Service>;

export type BindingOptions<R> =
  | { readonly scope?: 'singleton'; readonly release?: R | false }
  | { readonly scope: 'transient'; readonly release?: undefined | false };

/** Only in a scope does it get `outcome`. `failed` is true once a build, the work or an earlier release has failed. */
export type Release<T> = (service: T, outcome: { readonly failed: boolean }) => unknown;

// A function that exists already may have an optional second parameter of its own.
export type AnyRelease<T> = Release<T> | ((service: T) => unknown);

/** Any function that can release what `Create` makes. The signatures are written out so that they cost nothing unless used. */
export type AnyReleaseOf<Service, Create> =
  | ((service: Released<Service, Create> & MadeBy<Create, Service>, outcome: Outcome) => unknown)
  | ((service: Released<Service, Create> & MadeBy<Create, Service>) => unknown);

/** `R` is the release that was given. Until that is known, this tells an inline function the types of its parameters. */
export type ReleaseOf<R, Service, Create> =
  | R
  | ([R] extends [never]
      ? (service: OnceKnown<R, Released<Service, Create>>, outcome: Outcome) => unknown
      : never);

type Outcome = { readonly failed: boolean };

/** A factory that returns `any`, or is generic, tells no more than its id does. */
type MadeBy<Create, Service> = Create extends (...values: never) => infer Result
  ? IsAny<Awaited<Result>> extends true
    ? Service
    : Awaited<Result> extends infer Made extends Service
      ? Made
      : Service
  : Service;

/** What a release gets: what the factory made, and still all that the id lets one do with it. */
type Released<Service, Create> = Refined<Present<Service, MadeBy<Create, Service>>, MadeBy<Create, Service>>;

type Present<Service, Made> = [Made] extends [NonNullable<unknown>]
  ? unknown extends Service
    ? Service
    : Exclude<Service, null | undefined>
  : Service;

// Each member of a union stays, because a release may tell them apart.
type Refined<Declared, Made> = [Made] extends [never]
  ? Declared
  : IsAny<Declared | Made> extends true
    ? Declared
    : Declared extends unknown
      ? [Made] extends [Declared]
        ? unknown extends Declared
          ? Made
          : Combined<Declared, Made>
        : Declared
      : never;

type Combined<Declared, Made> = [Made] extends [never[] | string | number | boolean | bigint | symbol]
  ? Declared
  : [Made] extends [Record<string, unknown>]
    ? OfLiteral<Declared, Made>
    : OfInstance<Declared, Made>;

/** The type of a literal is too narrow: `{ state: 'open' }` could not be set to `'closed'`. So its declared members stay. */
type OfLiteral<Declared, Made> = [Declared, keyof Made] extends [Made, keyof Declared]
  ? Declared
  : Declared & RefinedMembers<Declared, Made> & Omit<Made, keyof Declared>;

type RefinedMembers<Declared, Made> = {
  [Key in keyof Declared]: Key extends keyof Made ? Refined<Declared[Key], Made[Key]> : Declared[Key];
};

/** A class may have left out members and parameters that its interface has. */
type OfInstance<Declared, Made> = [keyof Made] extends [keyof Declared]
  ? Declared
  : [LeftOut<Declared, Made>, TakesLess<Declared, Made>] extends [never, false]
    ? Made
    : Declared & Made;

type LeftOut<Declared, Made, Key = keyof Declared> = Key extends keyof Declared & keyof Made
  ? true extends TakesLess<Declared[Key], Made[Key]>
    ? Key
    : never
  : Key;

type TakesLess<Declared, Made> = Declared extends (...values: infer Wanted) => unknown
  ? Made extends (...values: infer Taken) => unknown
    ? Wanted extends Taken
      ? false
      : true
    : false
  : false;
