import { expect } from 'chai';
import { launch, lazy, open, requestStop, RunContext, wire } from 'mainwire';
import { rejection } from '../capture.js';
import { loadVersions } from '../versions.js';

const app = wire()
  .value('url', 'postgres://')
  .factory('db', ['url', RunContext], async () => ({}), { release() {} })
  .factory('mailer', [], () => ({}))
  .factory('id', [], () => ({}), { scope: 'transient' })
  .scope('call', {
    input: 'job',
    wiring: wire().factory('tx', ['id'], () => ({}), { release() {} }),
    output: 'tx',
  });

async function story(source, ids, use = (services): unknown => services) {
  const events = [];
  const log = ({ type, name, cause, exitCode }) =>
    events.push([type, name ?? cause ?? exitCode].join(' ').trim());
  const { services, close } = await open(source, ids, { log });
  await use(services);
  await close();
  return events;
}

const VERSIONS = await loadVersions();
for (const [kind, make] of [
  ['a wiring', () => app],
  ...VERSIONS.map(it => [`Inversify ${it.version}`, () => app.bindTo(it.create())]),
]) {
  it(`open logs each service of ${kind} once, and nothing for the calls of a scope`, async () => {
    const events = await story(
      make(),
      { db: 'db', mailer: lazy('mailer'), call: 'call' },
      async ({ mailer, call }) => {
        await mailer();
        await call(1, Object);
      },
    );
    expect(events.filter(event => !event.endsWith('call'))).to.deep.equal([
      'opened db',
      'started',
      'opened mailer',
      'stopping close',
      'released db',
      'ended 0',
    ]);
  });
}

for (const { version, create, classOf } of VERSIONS) {
  it(`open logs a class with two hooks once on Inversify ${version}`, async () => {
    const container = create({ defaultScope: 'Singleton' });
    container.bind('db').to(classOf([])).onDeactivation(Object);
    container.onDeactivation('db', Object);
    expect(await story(container, { db: 'db' })).to.deep.equal([
      'opened db',
      'started',
      'stopping close',
      'released db',
      'ended 0',
    ]);
  });
}

describe('requestStop outside a run', () => {
  it('aborts the signal of open, whose services stay until they are closed', async () => {
    let isAborted;
    const events = await story(app, { db: 'db', context: RunContext }, ({ context }) => {
      requestStop(context);
      isAborted = context.signal.aborted;
    });
    expect([isAborted, ...events.slice(2)]).to.deep.equal([
      true,
      'stopping request',
      'released db',
      'ended 0',
    ]);
  });

  const main = (_argv, context) => (requestStop(context), context.untilStopped().then(() => 3));
  const bin = launch(wire().value('main', { main }), 'main');

  it('aborts the signal of a direct call', async () => {
    expect(await bin.main([])).to.equal(3);
  });

  it('says that it cannot abort a signal of the caller, or what it was given', async () => {
    const { message } = await rejection(bin.main([], { signal: new AbortController().signal }));
    expect(message).to.contain('cannot abort a signal that you have made');
    expect(() => requestStop(undefined)).to.throw(TypeError, 'needs a RunContext, not undefined');
  });
});
