import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { expect } from 'chai';
import { launch, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import { nextTurn } from '../capture.js';
import { loadVersions } from '../versions.js';
import { listening } from './parts.js';

const ask = server => once(get({ host: '127.0.0.1', port: server.address().port, agent: false }), 'response');

for (const { version, create } of await loadVersions()) {
  /**
   * Each request opens an audit, which needs the store, which is newer than the server. No audit opens before the releases
   * have reached the store. With `isSteady`, each brings about another request first. The store's hook ends the event streams.
   */
  async function serve({ storeNeeds = [], isSteady = false }) {
    const [log, streams, container] = [[], [], create()];
    let isReleasing = false;
    const server = createServer((_request, response) => {
      void container.getAsync('audit').then(() => log.push('audit'));
      if (isSteady) return response.end();
      streams.push(response);
      response.flushHeaders();
    });
    async function openAudit() {
      do await nextTurn().then(nextTurn);
      while (!isReleasing);
      await nextTurn().then(nextTurn);
      if (isSteady && server.listening) await ask(server).catch(() => undefined);
      return {};
    }
    async function openStore() {
      do await nextTurn();
      while (!server.listening);
      return {};
    }
    const closeStore = () => {
      log.push(`store closed, server ${server.listening ? 'open' : 'closed'}`);
      for (const response of streams) response.end();
    };
    wire()
      .factory('http', [], () => listening(server))
      .factory('store', storeNeeds, openStore, { release: closeStore })
      .factory('audit', ['store'], openAudit, { scope: 'transient' })
      .factory(
        'main',
        ['http', 'store'],
        () => ({ main: () => ask(server).then(([it]) => void it.resume()) }),
        {
          release: () => (isReleasing = true),
        },
      )
      .bindTo(container);
    expect(await runEntry(launch(container, 'main'))).to.include({ exitCode: 0, stderr: '' });
    return log;
  }

  describe(`what a handler's async transient depends on, on Inversify ${version},`, () => {
    it('stays open until it has opened, and keeps its place ahead of the server', async () =>
      expect(await serve({})).to.deep.equal(['audit', 'store closed, server open']));

    it('is released after the server if requests keep coming', async () => {
      const log = await serve({ isSteady: true });
      expect(log.pop()).to.equal('store closed, server closed');
      expect(log).to.have.length.above(1);
    });

    it('is still released ahead of a server that it depends on', async () => {
      const log = await serve({ isSteady: true, storeNeeds: ['http'] });
      expect(log[0]).to.equal('audit');
      expect(log).to.include('store closed, server open');
    });
  });
}
