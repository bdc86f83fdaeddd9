import type { FastifyBaseLogger, FastifyError, FastifyInstance, FastifyReply, RouteOptions } from 'fastify';
import { identifier } from 'mainwire';

export const Server = identifier<FastifyInstance>().named('server');
export const Routes = identifier<RouteOptions>().list('routes');

const MAX_BODY_BYTES = 4096;
// A client that is slower than this is cut off. Left to the run's own deadline, it would make the stop a failure.
const DRAIN_MS = 5000;

const NO_SUCH_PAGE = 'There is no such page.';
const BAD_BODIES: Record<string, string | undefined> = {
  FST_ERR_CTP_BODY_TOO_LARGE: `The body is larger than ${MAX_BODY_BYTES} bytes.`,
  FST_ERR_CTP_EMPTY_JSON_BODY: 'The body is not JSON.',
  FST_ERR_CTP_INVALID_JSON_BODY: 'The body is not JSON.',
};

export async function createServer(routes: RouteOptions[], log: FastifyBaseLogger): Promise<FastifyInstance> {
  // Imported here, so that --help does not wait for it.
  const { fastify } = await import('fastify');
  const server = fastify({
    loggerInstance: log,
    bodyLimit: MAX_BODY_BYTES,
    // A HEAD request would count as a hit.
    exposeHeadRoutes: false,
    // Until its connection closes, a client is better served by an answer.
    return503OnClosing: false,
    routerOptions: { maxParamLength: 16_384 },
    frameworkErrors: (_error, _request, reply) => void refuse(reply, 404, NO_SUCH_PAGE),
  });

  // Whether a body is JSON is the route's to check. Only `url` is ever read from one, so no key can do harm.
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, (request, body, done) => {
    void server.getDefaultJsonParser('ignore', 'ignore')(request, body.toString(), done);
  });

  server.addHook('onRequest', async (request, reply) => {
    if (!request.is404) return;
    const allowed = (['POST', 'GET'] as const).find(method => server.findRoute({ method, url: request.url }));
    return allowed
      ? refuse(reply.header('allow', allowed), 405, `Use ${allowed} here.`)
      : refuse(reply, 404, NO_SUCH_PAGE);
  });

  server.setErrorHandler((error: FastifyError, request, reply) => {
    const { code, statusCode = 500, message } = error;
    if (code?.startsWith('FST_') && statusCode < 500)
      return refuse(reply, statusCode, BAD_BODIES[code] ?? message);
    // A client that hangs up is no fault of ours.
    if (!request.raw.errored) request.log.error({ err: error }, `A request failed: ${String(error)}`);
    return refuse(reply, 500, 'The request failed on our side.');
  });

  for (const route of routes) server.route(route);
  return server;
}

/** Takes no more requests, and resolves when those under way have been answered. */
export async function drain(server: FastifyInstance): Promise<void> {
  const timer = setTimeout(() => server.server.closeAllConnections(), DRAIN_MS);
  await server.close().finally(() => clearTimeout(timer));
}

/** One line of JSON. */
export function answer(reply: FastifyReply, status: number, body: unknown): FastifyReply {
  return reply
    .code(status)
    .type('application/json')
    .send(Buffer.from(`${JSON.stringify(body)}\n`));
}

export function refuse(reply: FastifyReply, status: number, error: string): FastifyReply {
  return answer(reply, status, { error });
}
