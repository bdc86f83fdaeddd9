import type { Server } from 'node:http';
import { hasMethods, peek } from '@mainwire/entry-core';
import { parsersOf } from './servers.js';

const WHEN = 'when context.signal aborts, or in the release of a service that depends on the server';

/** What keeps a server from closing, and how to end that. */
export function describeConnections(server: Server): string | undefined {
  const total = Number(peek(server, '_connections'));
  if (!(total > 0)) return undefined;
  const requests = parsersOf(server)?.all().length;
  if (requests === undefined) {
    const what = hasMethods(server, 'updateSettings') ? ' with a request' : '';
    return `Still open: ${count(total, 'connection')}${what}. End such connections ${WHEN}.`;
  }

  const upgraded = total - requests;
  const kinds = [
    requests > 0 && { what: count(requests, 'request'), advice: 'end long responses such as event streams' },
    upgraded > 0 && {
      what: `${count(upgraded, 'upgraded connection')}, such as a WebSocket`,
      advice: 'close the WebSockets',
    },
  ].filter(kind => kind !== false);
  const [what, advice] = [kinds.map(it => it.what), kinds.map(it => it.advice)];
  return `Still open: ${what.join(' and ')}. To let it close, ${advice.join(' and ')} ${WHEN}.`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
