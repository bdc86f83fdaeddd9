import { RunContext, wire } from 'mainwire';
import { answer, refuse, Routes } from './server.js';

/** Tells a load balancer whether to send requests here. */
export const readiness = wire().add(Routes, [RunContext], ({ signal }) => ({
  method: 'GET',
  url: '/ready',
  handler: (_request, reply) =>
    signal.aborted ? refuse(reply, 503, 'The server is stopping.') : answer(reply, 200, { ready: true }),
}));
