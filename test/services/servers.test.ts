import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { library } from './libraries.js';
import { ask, recipesFolder, useShop } from './recipe.js';

const { credentials, loadPackageDefinition } = library('@grpc/grpc-js');
const { loadSync } = library('@grpc/proto-loader');
const { io } = library('socket.io-client');
const { WebSocket } = library('ws');

describe('the recipes for servers', () => {
  const shop = useShop();

  it('answers a message of ws, and then closes its socket and one that never answers', async () => {
    const run = await shop.start('ws.ts');
    const url = `ws://127.0.0.1:${await run.port()}`;
    const [socket, silent] = [new WebSocket(url), new WebSocket(url)];
    shop.atEnd(() => silent.terminate());
    await Promise.all([once(socket, 'open'), once(silent, 'open')]);
    silent.pause();

    const heard = [];
    const closed = once(socket, 'close');
    socket.on('message', data => heard.push(String(data))).send('ada');
    await shop.stopDuring(run, 'ada');
    await shop.expectCleanEnd(run, ['sockets', 'http', 'db']);
    expect({ code: (await closed)[0], heard }).to.deep.equal({ code: 1001, heard: ['placed'] });
  });

  for (const transport of ['websocket', 'polling']) {
    it(`answers a message of socket.io, and then disconnects, over ${transport}`, async () => {
      const run = await shop.start('socket-io.ts');
      const socket = io(`http://127.0.0.1:${await run.port()}`, {
        transports: [transport],
        reconnection: false,
      });
      shop.atEnd(() => socket.close());
      const heard = [];
      const closed = once(socket, 'disconnect');
      socket.on('message', text => heard.push(text)).emit('order', 'ada');
      await shop.stopDuring(run, 'ada');
      await shop.expectCleanEnd(run, ['io', 'http', 'db']);
      await closed;
      expect(heard).to.deep.equal(['placed']);
    });
  }

  it('does not wait for a client of socket.io that never answers', async () => {
    const run = await shop.start('socket-io.ts');
    const silent = new WebSocket(`ws://127.0.0.1:${await run.port()}/socket.io/?EIO=4&transport=websocket`);
    shop.atEnd(() => silent.terminate());
    await once(silent, 'message');
    silent.pause();
    run.child.kill('SIGTERM');
    await shop.expectCleanEnd(run, ['io', 'http', 'db'], []);
  });

  it('ends an event stream, and answers a request that would have written to it', async () => {
    const run = await shop.start('event-stream.ts');
    const port = await run.port();
    const events = await fetch(`http://127.0.0.1:${port}/events`);
    await ask(port, 'POST', '/orders/bob');
    const status = ask(port, 'POST', '/orders/ada');
    await shop.stopDuring(run, 'ada');
    await shop.expectCleanEnd(run, ['http', 'db'], ['ada', 'bob']);
    expect([await status, await events.text()]).to.deep.equal([201, 'data: an order\n\n']);
  });

  it('answers a mutation of Apollo Server', async () => {
    const run = await shop.start('apollo.ts');
    const answer = fetch(`http://127.0.0.1:${await run.port()}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: 'mutation { order(customer: "ada") }' }),
    }).then(response => response.json(), String);
    await shop.stopDuring(run, 'ada');
    await shop.expectCleanEnd(run, ['apollo', 'db']);
    expect(await answer).to.deep.equal({ data: { order: true } });
  });

  it('answers a call of gRPC', async () => {
    const run = await shop.start('grpc.ts');
    const { Shop } = loadPackageDefinition(loadSync(join(await recipesFolder(), 'shop.proto')));
    const client = new Shop(`127.0.0.1:${await run.port()}`, credentials.createInsecure(), {
      'grpc.enable_http_proxy': 0,
    });
    shop.atEnd(() => client.close());
    const answer = promisify(client.place).call(client, { customer: 'ada' }).catch(String);
    await shop.stopDuring(run, 'ada');
    await shop.expectCleanEnd(run, ['grpc', 'db']);
    expect(await answer).to.deep.equal({ customer: 'ada' });
  });
});
