// The words for a binding that Inversify cannot build, whatever else is bound.
import { peek } from '@mainwire/entry-core';
import type { Fault } from '../../graph/graph.js';
import type { ServiceId } from '../../ids/identifier.js';
import { nameOf } from '../../ids/names.js';
import type { Class } from '../adapter.js';
import { isBuiltInType, parameterTypesOf } from '../internals/decorators.js';

export function bindingFault(what: string, advice: string, warnsAs?: Fault['warnsAs']): Fault {
  return { kind: 'missing', label: 'cannot be built', what, advice, warnsAs };
}

export function undeclaredParameter(type: Class, index: number): Fault {
  const declared = parameterTypesOf(type)[index];
  const kind = declared === Object ? 'such as an interface' : `here ${String(peek(declared, 'name'))}`;
  const why = isBuiltInType(declared) ? ` A type that is no class of yours, ${kind}, names no service.` : '';
  return bindingFault(
    `parameter ${index + 1} of ${nameOf(type)} has no @inject().${why}`,
    'Put @inject(id) on it, or @unmanaged() if Inversify is to leave it out.',
    'uninjected',
  );
}

export function undeclaredProperty(type: Class, key: PropertyKey): Fault {
  return bindingFault(
    `the property ${String(key)} of ${nameOf(type)} has a decorator of Inversify, but no @inject().`,
    'Put @inject(id) on it.',
  );
}

export function undefinedId(owner: ServiceId): Fault {
  return bindingFault(
    `the id of a dependency of ${nameOf(owner)} is undefined.`,
    'A circular import can leave it so. Move the id into a file that imports neither side.',
  );
}

/** For what Inversify has thrown, where mainwire has no better words. */
export function unreadable(owner: ServiceId, error: unknown): Fault {
  return bindingFault(
    `Inversify cannot read what ${nameOf(owner)} needs: ${String(peek(error, 'message'))}`,
    'Correct its decorators.',
  );
}
