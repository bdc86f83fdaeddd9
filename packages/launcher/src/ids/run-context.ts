import { acrossCopies, type RunContext as Context } from '@mainwire/entry-core';
import { type Identifier, identifier } from './identifier.js';

/** What a run knows of the outside world. It is also an identifier, on which any service can depend. */
export type RunContext = Context;
export const RunContext: Identifier<RunContext, 'RunContext'> = acrossCopies(
  'RunContext',
  identifier<RunContext>().named('RunContext'),
);
