// Loaded when a run begins. The build puts all of Inversify into this module's file, because to load Inversify's own
// hundreds of files takes longer than to start Node.
import { Container } from 'inversify';
import { findProblems, problemsError } from '../graph/problems.js';
import { bindAll, type Builder } from '../wiring/bind-all.js';
import { flatten, type HasSteps } from '../wiring/steps.js';
import { wiringGraph } from '../wiring/wiring-graph.js';
import { inversifyServices } from './inversify-services.js';
import type { Backend } from './services.js';

/** For a wiring, which is checked whole and then resolved in a fresh container. */
export function backendOf(wiring: HasSteps): Backend {
  const flat = flatten(wiring);
  return {
    graph: roots => wiringGraph(flat, roots),

    open(roots, context, stopReason) {
      const problems = findProblems(wiringGraph(flat, roots));
      if (problems.length > 0) throw problemsError(problems);

      const container = new Container();
      bindAll(flat.bindings, container, haltingGuard(stopReason));
      // Nobody else has the container, so nothing needs to be taken out of it.
      return { ...inversifyServices(container, context), close: () => undefined };
    },
  };
}

/** Once the start has failed or been stopped, no further service begins to open. */
function haltingGuard(stopReason: () => Error | undefined): (build: Builder) => Builder {
  let failure: Promise<never> | undefined;
  return build =>
    (...args) => {
      if (failure) return failure;
      try {
        const reason = stopReason();
        if (reason) throw reason;
        return build(...args);
      } catch (error) {
        // A throw would unwind Inversify past the promises of services that are opening, and leave them unhandled.
        return (failure = Promise.reject(error as Error));
      }
    };
}
