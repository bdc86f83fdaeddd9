import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { freePort } from '../../scripts/servers.js';
import { lines } from '../helpers/process.js';
import { until } from './database.js';
import { ask, useShop } from './recipe.js';

describe('the recipes for operations', () => {
  const shop = useShop();

  async function stopDuringRequest(run) {
    const status = ask(await run.port(), 'POST', '/orders/ada');
    await shop.stopDuring(run, 'ada');
    expect(await status).to.equal(201);
  }

  it('is live but not ready while the API drains', async () => {
    const probePort = await freePort();
    const probe = async () => [await ask(probePort, 'GET', '/live'), await ask(probePort, 'GET', '/ready')];
    const run = await shop.start('probes.ts', { PROBE_PORT: String(probePort) });
    const port = await run.port();
    const status = ask(port, 'POST', '/orders/ada');
    await shop.db.untilHeld();
    expect(await probe()).to.deep.equal([200, 200]);

    run.child.kill('SIGTERM');
    await until(async () => (await ask(port, 'GET', '/')) === 'none');
    expect(await probe()).to.deep.equal([200, 503]);
    await shop.db.letGo('ada');
    await shop.expectCleanEnd(run, ['http', 'probes', 'db']);
    expect(await status).to.equal(201);
  });

  it("sends the span of the last request to OpenTelemetry's collector", async () => {
    let traces = '';
    const collector = createServer(async (request, response) => {
      const body = await text(request);
      if (request.url === '/v1/traces') traces += body;
      response.end();
    });
    await once(collector.listen(0, '127.0.0.1'), 'listening');
    shop.atEnd(() => collector.close());

    const run = await shop.start(['--import', './sdk.ts', 'traced.ts'], {
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
      OTEL_NODE_RESOURCE_DETECTORS: 'none',
      // So that only the shutdown can have sent it.
      OTEL_BSP_SCHEDULE_DELAY: '600000',
    });
    await stopDuringRequest(run);
    await shop.expectCleanEnd(run, ['http', 'telemetry', 'db']);
    expect(traces).to.include('place an order');
  });

  it('runs on the configuration that zod has parsed', async () => {
    const run = await shop.start('configured.ts');
    await stopDuringRequest(run);
    await shop.expectCleanEnd(run, ['http', 'db']);
  });

  const logIn = stdout => lines(stdout).filter(line => line.startsWith('{"level"'));

  it("has the whole life of the run in pino's log, with one level a line", async () => {
    const run = await shop.start('logged.ts', { LOG_LEVEL: 'debug', NODE_DEBUG: '' });
    await stopDuringRequest(run);
    const { code, stdout, stderr } = await run.done;
    expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
    const log = logIn(stdout).map(line => JSON.parse(line));
    expect(
      log.map(it => [it.level, it.type ?? it.msg, it.name ?? it.cause ?? it.exitCode ?? it.url]),
    ).to.deep.equal([
      [20, 'opened', 'db'],
      [20, 'opened', 'http'],
      [20, 'opened', 'EntryScript'],
      [30, 'started', undefined],
      [30, 'request', '/orders/ada'],
      [30, 'stopping', 'SIGTERM'],
      [20, 'released', 'http'],
      [20, 'released', 'db'],
      [30, 'ended', 0],
    ]);
  });

  it("has a failure's error in pino's log, with its stack", async () => {
    const run = await shop.start('logged.ts', { PORT: '-1', NODE_DEBUG: '' });
    const { code, stdout, stderr } = await run.done;
    expect({ code, stderr }).to.deep.equal({ code: 1, stderr: '' });
    const failure = logIn(stdout)
      .map(line => JSON.parse(line))
      .find(({ type }) => type === 'failed');
    expect(failure.err.stack).to.include('ERR_SOCKET_BAD_PORT').and.include('shop.ts');
  });
});
