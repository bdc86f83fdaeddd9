import { nextStagesOf, stagesAfter } from '../dispose/pipes.js';
import { reaches, walk } from '../graph/walk.js';
import type { Service, ServiceSource } from './service.js';

/** The servers that are taking requests, and the services that requests are known to use. */
interface Requests<S> {
  readonly servers: readonly S[];
  readonly used: readonly S[];
}

/**
 * Puts each service ahead of all that it depends on, and otherwise the newest first. A stream counts as depending on the
 * services that it is piped into, even if they were made from it: they must stay open until it has given them its rest. A server
 * counts as depending on what requests use, unless that depends on the server.
 */
export function releaseOrder<S extends Service>(
  built: readonly S[],
  source: ServiceSource<S>,
  servicesOf: (value: unknown) => readonly S[],
  requests?: Requests<S>,
): S[] {
  const feeders = built.filter(({ value }) => nextStagesOf(value).length > 0);
  if (feeders.length === 0 && !requests && source.isReadyOrderEnough) return built.toReversed();

  const fed = new Map(
    feeders.map(feeder => [feeder, stagesAfter(feeder.value as object, () => false).flatMap(servicesOf)]),
  );
  const { oldestFirst, dependenciesOf } = source.graphOf(built);
  const edges = (service: S): readonly S[] =>
    fed.size === 0
      ? dependenciesOf(service)
      : [
          ...dependenciesOf(service).filter(it => !fed.get(it)?.includes(service)),
          ...(fed.get(service) ?? []),
        ];

  const { servers = [], used = [] } = requests ?? {};
  const afterServers = used.filter(it => !servers.some(server => reaches(it, server, edges)));
  const edgesWithRequests = (service: S): readonly S[] =>
    servers.includes(service) ? [...edges(service), ...afterServers] : edges(service);

  const wanted = new Set(built);
  const order: S[] = [];
  walk(oldestFirst, edgesWithRequests, { leave: service => wanted.has(service) && order.push(service) });
  return order.reverse();
}
