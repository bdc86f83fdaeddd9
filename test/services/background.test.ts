import { expect } from 'chai';
import { until } from './database.js';
import { library } from './libraries.js';
import { ask, useShop } from './recipe.js';

const { Queue } = library('bullmq');
const { Redis } = library('ioredis');

describe('the recipes for queues', () => {
  const shop = useShop();
  const JOBS = { web: ['ada', 'cy'], phone: ['bob', 'dan'] };
  let redis;
  beforeEach(async () => {
    redis = new Redis(process.env.MAINWIRE_TEST_REDIS);
    shop.atEnd(() => redis.quit());
    await redis.flushall();
    await shop.db.hold('bob');
  });

  // The consumer of `web` is released last. It is done with its job while that of `phone` is still waited for.
  async function stopWithWebDoneFirst(run) {
    await shop.db.untilHeld(2);
    await shop.stopDuring(run, 'ada');
    await until(async () => (await shop.db.customersIn('invoices')).includes('ada'));
    await shop.db.letGo('bob');
  }

  it("finishes the job of each of BullMQ's workers, and takes no new one", async () => {
    const queues = Object.keys(JOBS).map(name => new Queue(name, { connection: redis }));
    for (const queue of queues) {
      shop.atEnd(() => queue.close());
      for (const customer of JOBS[queue.name]) await queue.add('order', { customer });
    }
    const run = await shop.start('bullmq.ts');
    await stopWithWebDoneFirst(run);
    await shop.expectCleanEnd(run, ['workers[1]', 'workers[0]', 'db'], ['ada', 'bob']);
    for (const queue of queues)
      expect(await queue.getJobCounts()).to.include({ completed: 1, active: 0, waiting: 1 });
  });

  it('finishes the job of each consumer, and takes no new one', async () => {
    for (const [name, customers] of Object.entries(JOBS)) await redis.rpush(name, ...customers);
    const run = await shop.start('consumers.ts');
    await stopWithWebDoneFirst(run);
    await shop.expectCleanEnd(run, ['queues', 'db'], ['ada', 'bob']);
    expect([await redis.lrange('web', 0, -1), await redis.lrange('phone', 0, -1)]).to.deep.equal([
      ['cy'],
      ['dan'],
    ]);
  });

  it('stops consumers that have nothing to do', async () => {
    const run = await shop.start('consumers.ts');
    await until(async () => (await redis.client('LIST')).includes('cmd=lpop'));
    run.child.kill('SIGTERM');
    await shop.expectCleanEnd(run, ['queues', 'db'], []);
  });
});

describe('the recipes for work that no connection waits for', () => {
  const shop = useShop();

  it('finishes the work of a handler whose client has hung up', async () => {
    const run = await shop.start('handlers.ts');
    const client = new AbortController();
    const status = ask(await run.port(), 'POST', '/orders/ada', { signal: client.signal });
    await shop.db.untilHeld();
    client.abort();
    expect(await status).to.equal('none');
    await shop.stopDuring(run, 'ada');
    await shop.expectCleanEnd(run, ['http', 'withDb', 'db']);
  });

  it('finishes the work that follows a response', async () => {
    const run = await shop.start('handlers.ts');
    expect(await ask(await run.port(), 'POST', '/later/ada')).to.equal(202);
    await shop.stopDuring(run, 'ada');
    await shop.expectCleanEnd(run, ['http', 'withDb', 'db']);
  });

  for (const [file, container] of [
    ['cron.ts', 'a wiring'],
    ['cron-on-inversify.ts', 'Inversify'],
  ]) {
    it(`finishes a job of node-cron, on ${container}`, async () => {
      await shop.db.hold('warehouse');
      const run = await shop.start(file, { RESTOCK_AT: '* * * * * *' });
      await shop.stopDuring(run, 'warehouse');
      await run.done;
      // On a busy machine, a second job may have begun before the stop.
      const orders = await shop.db.customersIn('orders');
      expect(orders).to.include('warehouse');
      await shop.expectCleanEnd(run, ['restock', 'withDb', 'db'], orders);
    });
  }
});
