import { nextStagesOf, stagesAfter } from '../dispose/pipes.js';
import { walk } from '../graph/walk.js';
import type { Service, ServiceSource } from './service.js';

/**
 * Puts each service ahead of all that it depends on, and otherwise the newest first. A stream counts as depending on the
 * services that it is piped into, even if they were made from it: they must stay open until it has given them its rest.
 */
export function releaseOrder<S extends Service>(
  built: readonly S[],
  source: ServiceSource<S>,
  servicesOf: (value: unknown) => readonly S[],
): S[] {
  const feeders = built.filter(({ value }) => nextStagesOf(value).length > 0);
  if (feeders.length === 0 && source.isReadyOrderEnough) return built.toReversed();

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

  const wanted = new Set(built);
  const order: S[] = [];
  walk(oldestFirst, edges, { leave: service => wanted.has(service) && order.push(service) });
  return order.reverse();
}
