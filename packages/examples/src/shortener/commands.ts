import { setTimeout as sleep } from 'node:timers/promises';
import { command } from 'mainwire';
import { cli } from './cli.js';
import { Server } from './http/server.js';
import { Links, toWebUrl } from './links.js';

export const serve = command(cli, 'serve', [Server], async ({ options, context }, server) => {
  const { port, grace } = options;
  const origin = await server.listen({ port, host: '127.0.0.1' }).catch((error: NodeJS.ErrnoException) => {
    throw cli.error('cannot listen', [port, error.code], context);
  });
  context.stdout.write(`Listening on ${origin}\n`);
  await context.untilStopped();
  // A load balancer needs a moment to see /ready fail, and to send its requests elsewhere.
  await sleep(grace);
});

export const add = command(cli, 'add', [Links], async ({ operands, context }, links) => {
  const urls = operands.url.map(text => {
    const url = toWebUrl(text);
    if (url === undefined) throw cli.error('bad url', [text], context);
    return url;
  });
  for (const url of urls) context.stdout.write(`${(await links.add(url)).code}\n`);
});

export const list = command(cli, 'list', [Links], async ({ options, context }, links) => {
  const all = await links.list();
  const lines =
    options.format === 'json'
      ? [JSON.stringify(all)]
      : all.map(({ code, hits, url }) => `${code}\t${hits}\t${url}`);
  for (const line of lines) context.stdout.write(`${line}\n`);
});
