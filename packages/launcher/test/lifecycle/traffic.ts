import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { expect } from 'chai';
import { lazy, wire } from 'mainwire';
import { nextTurn } from '../capture.js';
import { listening } from './parts.js';

const CLIENTS = 2;

/**
 * A part of a random program. Steady requests each open a transient, or retry a lazy service that always fails. An opening
 * ends only once a later one has begun, or the server has closed, so while the server listens something is always opening.
 */
export function traffic(id, { isWrapped, hasHookAhead, hasLazy }) {
  const [Session, Broken, InRequest, Http] = ['session', 'broken', 'inRequest', 'http'].map(
    name => `${id}.${name}`,
  );
  const seen = { opened: 0, handled: 0, answered: 0 };
  let server, clients;

  const openSession = async db => {
    const number = ++seen.opened;
    while (seen.opened === number && server.listening) await nextTurn();
    db.write(`${id} session`);
    return {};
  };
  const serve = async (inRequest, getBroken) => {
    server = createServer(async (_request, response) => {
      seen.handled++;
      if (hasLazy) await getBroken().catch(() => undefined);
      await inRequest(1, () => response.end());
    });
    await listening(server);
    return isWrapped ? { close: () => once(server.close(), 'close') } : server;
  };
  const ask = port => once(get({ host: '127.0.0.1', port, agent: false }), 'response');
  const keepAsking = async port => {
    for (;;) (await ask(port))[0].resume(seen.answered++);
  };

  return {
    wiring: wire()
      .factory(Session, ['db'], openSession, { scope: 'transient' })
      .factory(Broken, [], () => nextTurn().then(() => Promise.reject(new Error('down'))))
      .scope(InRequest, {
        input: 'request',
        wiring: wire().factory('handler', [Session], Object),
        output: 'handler',
      })
      .factory(Http, [InRequest, lazy(Broken)], serve, isWrapped ? { release: it => it.close() } : {})
      .factory(id, [Http], () => ({}), hasHookAhead ? { release: nextTurn } : {}),
    needs: [id],
    async act() {
      const { port } = server.address();
      clients = Promise.allSettled(Array.from({ length: CLIENTS }, () => keepAsking(port)));
      while (seen.answered < CLIENTS) await nextTurn();
    },
    async check() {
      await clients;
      expect(seen.answered, `answers of ${id}`).to.equal(seen.handled);
    },
  };
}
