import { prototypesOf } from '@mainwire/entry-core';

/** Where Inversify's own methods are, which a subclass may have overridden. */
export function basePrototypeOf(container: object): object {
  return prototypesOf(container).findLast(link => Object.hasOwn(link, 'bind')) as object;
}

/** The class itself, and then those that it extends. */
export function classChainOf(type: object): object[] {
  return [type, ...prototypesOf(type)].filter(link => Object.hasOwn(link, 'prototype'));
}
