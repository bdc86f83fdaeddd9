import { describeValue } from '@mainwire/entry-core';
import type { Fault } from '../../graph/graph.js';
import { nameOf } from '../../ids/names.js';
import type { Request } from '../requests.js';

/** For an id that is bound, but whose bindings all turn the request down. */
export function unmatchedConstraint(request: Request): Fault {
  const asked = describeConstraints(request) || 'a request from here, without a name or a tag';
  return {
    kind: 'missing',
    what: `no binding of "${nameOf(request.injection.id)}" fits ${asked}.`,
    advice: 'Compare the request with the .when…() of its bindings.',
  };
}

function describeConstraints({ name, tags }: Request): string {
  const quote = (value: unknown): string =>
    typeof value === 'string' ? JSON.stringify(value) : describeValue(value);
  const parts = [...tags].map(([key, value]) => `the tag ${quote(key)} = ${quote(value)}`);
  return [...(name === undefined ? [] : [`the name ${quote(name)}`]), ...parts].join(' with ');
}
