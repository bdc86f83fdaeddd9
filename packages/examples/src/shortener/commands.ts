import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { Main, RunContext } from 'mainwire';
import { cli } from './cli.js';
import { type Links, toWebUrl } from './links.js';

export class ServeCommand implements Main {
  constructor(private readonly server: FastifyInstance) {}

  async main(argv: string[], context: RunContext): Promise<void> {
    const { port, grace } = cli.command('serve').parse(argv, context).options;
    const origin = await this.server
      .listen({ port, host: '127.0.0.1' })
      .catch((error: NodeJS.ErrnoException) => {
        throw cli.error('cannot listen', [port, error.code], context);
      });
    context.stdout.write(`Listening on ${origin}\n`);
    await context.untilStopped();
    // A load balancer needs a moment to see /ready fail, and to send its requests elsewhere.
    await sleep(grace);
  }
}

export class AddCommand implements Main {
  constructor(private readonly links: Links) {}

  async main(argv: string[], context: RunContext): Promise<void> {
    const urls = cli
      .command('add')
      .parse(argv, context)
      .operands.url.map(text => {
        const url = toWebUrl(text);
        if (url === undefined) throw cli.error('bad url', [text], context);
        return url;
      });
    for (const url of urls) context.stdout.write(`${(await this.links.add(url)).code}\n`);
  }
}

export class ListCommand implements Main {
  constructor(private readonly links: Links) {}

  async main(argv: string[], context: RunContext): Promise<void> {
    const { format } = cli.command('list').parse(argv, context).options;
    const links = await this.links.list();
    const lines =
      format === 'json'
        ? [JSON.stringify(links)]
        : links.map(({ code, hits, url }) => `${code}\t${hits}\t${url}`);
    for (const line of lines) context.stdout.write(`${line}\n`);
  }
}
