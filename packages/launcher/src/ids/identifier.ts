type AbstractClass<T> = abstract new (...args: never) => T;

/** A key under which a `T` is bound. To Inversify it is an abstract class, which is how Inversify infers `T`. */
export interface Identifier<T, Name extends string = string> extends Token<T> {
  readonly name: Name;
  /** A new identifier, whose name shows in types and in messages. */
  named<const NewName extends string>(name: NewName): Identifier<T, NewName>;
}

type Token<T> = abstract new (...args: unknown[]) => T;

/** Anything that a service can be bound under. */
export type ServiceId = string | symbol | AbstractClass<unknown>;

/** Makes a unique, typed key for a binding. Two calls never give the same key, whatever their names. */
export function identifier<T>(): Identifier<T> {
  return create('(unnamed identifier)');
}

function create<T, Name extends string>(name: Name): Identifier<T, Name> {
  if (typeof name !== 'string' || name === '') throw new TypeError('named() needs a name that is not empty.');

  // Only a container with `autobind` calls this, taking it for a class that nobody has bound.
  function id(): never {
    throw new Error(`Nothing is bound to "${name}", and autobind cannot build an identifier. Bind it.`);
  }
  const properties = { name: { value: name }, named: { value: create } };
  return Object.defineProperties(id, properties) as unknown as Identifier<T, Name>;
}
