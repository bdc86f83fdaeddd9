import type { FastifyRequest } from 'fastify';
import { wire } from 'mainwire';
import { toWebUrl } from '../links.js';
import { InRequest } from './request-scope.js';
import { answer, refuse, Routes } from './server.js';

const NO_SUCH_LINK = 'There is no such link.';

// Each handler answers only once its scope has been released, so whatever it acknowledges has been recorded.
export const linkRoutes = wire()
  .add(Routes, [InRequest], inRequest => ({
    method: 'POST',
    url: '/links',
    async onRequest(request, reply) {
      if (/^application\/json\b/i.test(request.headers['content-type'] ?? '')) return;
      return refuse(reply, 415, 'Send JSON, with Content-Type: application/json.');
    },
    async handler(request, reply) {
      const url = toWebUrl((request.body as { url?: unknown } | null | undefined)?.url);
      if (url === undefined) return refuse(reply, 400, '"url" must be an http or https URL.');
      const link = await inRequest(request, visit => visit.shorten(url));
      return answer(reply.header('location', `/${link.code}`), 201, link);
    },
  }))
  .add(Routes, [InRequest], inRequest => ({
    method: 'GET',
    url: '/links/:code(^\\w+$)',
    async handler(request, reply) {
      const link = await inRequest(request, visit => visit.inspect(codeOf(request)));
      return link ? answer(reply, 200, link) : refuse(reply, 404, NO_SUCH_LINK);
    },
  }))
  .add(Routes, [InRequest], inRequest => ({
    method: 'GET',
    url: '/:code(^(?!links$)\\w+$)',
    async handler(request, reply) {
      const url = await inRequest(request, visit => visit.follow(codeOf(request)));
      return url ? answer(reply.header('location', url), 302, { url }) : refuse(reply, 404, NO_SUCH_LINK);
    },
  }));

function codeOf({ params }: FastifyRequest): string {
  return (params as { code: string }).code;
}
