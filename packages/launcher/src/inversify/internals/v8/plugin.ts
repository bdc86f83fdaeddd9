// From 7.5.4 on, Inversify shows a container's services to a plugin.
import { watchMethod } from '../watch-code.js';
import type { Access, Services } from './shapes.js';

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

export function accessByPlugin(container: object): Access {
  let shown!: Services & { readonly planResultCacheService: object };
  (container as { register(plugin: unknown): void }).register(
    class {
      readonly [IS_PLUGIN] = true;

      constructor(_container: unknown, context: typeof shown) {
        shown = context;
      }

      load(): void {}
    },
  );
  return {
    services: () => shown,
    // That follows a `restore()`, of a parent too.
    afterRestore: listener => watchMethod(shown.planResultCacheService, 'clearCache', listener),
  };
}
