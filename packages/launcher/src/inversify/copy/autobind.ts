import type { ServiceId } from '../../ids/identifier.js';
import type { Adapter, Binding } from '../adapter.js';
import type { Adapter6 } from '../internals/v6/adapter.js';
import { autobound6 } from '../internals/v6/autobind.js';
import type { Adapter8 } from '../internals/v8/adapter.js';
import { autobound8 } from '../internals/v8/autobind.js';

/** The binding that autobind would add for an id that none of `candidates` answers. It is not added. */
export function autobound(
  adapter: Adapter,
  id: ServiceId,
  candidates: readonly Binding[],
): Binding | undefined {
  return adapter.major === 6
    ? autobound6(adapter as Adapter6, id, candidates)
    : autobound8(adapter as Adapter8, id);
}
