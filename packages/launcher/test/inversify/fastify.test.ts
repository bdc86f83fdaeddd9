import { createRequire } from 'node:module';
import { expect } from 'chai';
import { launch, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import { tool } from '../../../../test/helpers/sandbox.js';
import { loadVersions } from '../versions.js';

const fastify = createRequire(import.meta.url)(tool('fastify'));

// Until it has booted, a Fastify instance has a `then` that resolves to the instance itself.
for (const { version, create, from } of await loadVersions()) {
  describe(`a Fastify instance on Inversify ${version} is closed once, ahead of its database,`, () => {
    const WAYS = {
      'if a factory returns it': (container, make) =>
        container.bind('http').toDynamicValue(context => make(from(context).get('db'))),
      'if an async factory returns it': (container, make) =>
        container.bind('http').toDynamicValue(async context => make(await from(context).getAsync('db'))),
      'if a wiring builds it from an async service': (container, make) =>
        wire()
          .factory('pool', ['db'], async db => db)
          .factory('http', ['pool'], make)
          .bindTo(container),
      'if it was built before the run': async (container, make) => {
        container.bind('http').toDynamicValue(async context => make(from(context).get('db')));
        await container.getAsync('http');
      },
    };
    for (const [way, bind] of Object.entries(WAYS)) {
      it(way, async () => {
        const log = [];
        const container = create({ defaultScope: 'Singleton' });
        wire()
          .factory('db', [], () => ({}), { release: () => log.push('db') })
          .bindTo(container);
        await bind(container, () => fastify().addHook('onClose', async () => void log.push('http')));
        container.bind('main').toDynamicValue(async context => {
          const app = await from(context).getAsync('http');
          return { main: () => app.ready().then(() => undefined) };
        });
        expect(await runEntry(launch(container, 'main'))).to.include({ exitCode: 0, stderr: '' });
        expect(log).to.deep.equal(['http', 'db']);
      });
    }
  });
}
