import { readFileSync } from 'node:fs';

// A wiring has only resolved and dynamic values, with no activations, and asks for one service at a time. Inversify's
// planner imports its code for everything else too, and every start would parse that.
const NEVER_REACHED =
  /Jit\.js$|(Instance|Factory|Redirection)BindingNodeImplementation|ConstantValueBindingNode|PlanMultiple|buildInstanceBinding|[\\/]resolve(Service|Binding)Activations|ClassElementMetadata\.js$/;

/** An esbuild plugin that leaves out the parts of Inversify that a wiring does not use. */
export const inversifyParts = {
  name: 'inversify-parts',
  setup(plugin) {
    // Its files have no side effects, but its manifest does not say so.
    plugin.onResolve({ filter: /./ }, async ({ path, resolveDir, kind, pluginData }) => {
      if (pluginData || !`${resolveDir} ${path}`.includes('@inversifyjs')) return undefined;
      const resolved = await plugin.resolve(path, { resolveDir, kind, pluginData: true });
      return { ...resolved, sideEffects: false, pluginData: undefined };
    });

    plugin.onLoad({ filter: /@inversifyjs/ }, ({ path }) => {
      if (!NEVER_REACHED.test(path)) return undefined;
      const names = [
        ...readFileSync(path, 'utf8').matchAll(/^export (?:async )?(?:function|class|const) (\w+)/gm),
      ];
      const refusals = names.map(
        ([, name]) =>
          `export function ${name}() { throw new Error('mainwire was built without this part of Inversify.'); }`,
      );
      return { contents: refusals.join('\n') };
    });
  },
};
