import { expect } from 'chai';
import { launch, open, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import { nextTurn } from '../capture.js';
import { loadVersions } from '../versions.js';

for (const { version, create } of await loadVersions()) {
  it(`work that main has not awaited can build one async transient after another on Inversify ${version}`, async () => {
    const log = [];
    const container = wire()
      .factory('db', [], () => ({}), { release: () => log.push('db closed') })
      .factory('job', ['db'], () => nextTurn().then(nextTurn).then(nextTurn), { scope: 'transient' })
      .factory('main', ['db'], () => ({ main: () => void work() }))
      .bindTo(create());
    async function work() {
      for (const job of [1, 2, 3, 4]) await container.getAsync('job').then(() => log.push(job));
    }
    expect([(await runEntry(launch(container, 'main'))).exitCode, log]).to.deep.equal([
      0,
      [1, 2, 3, 4, 'db closed'],
    ]);
  });
}

it('a release that ends after it was given up is not logged as released', async () => {
  const events = [];
  let finish;
  const app = wire()
    .factory('db', [], () => ({}), { release: () => (finish(), nextTurn()) })
    .scope('slow', { input: 'job', wiring: wire(), output: 'db' });
  const log = ({ type, name }) => type === 'released' && events.push(name);
  const { services, close } = await open(app, { slow: 'slow' }, { log, stopTimeout: 0, releaseTimeout: 20 });
  void services.slow(1, () => new Promise(resolve => (finish = resolve)));
  await close().catch(({ message }) => events.push(message.split(':')[0]));
  expect(events).to.deep.equal(['db', 'Could not release slow']);
});
