import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licences.js';

const CONTAINER_BACKEND = 'packages/launcher/src/services/container-backend.ts';
const WIRING_BACKEND = 'packages/launcher/src/services/wiring-backend.ts';

// The exports of these modules have an identity, so the other entry points take them from index.js.
const ONE_COPY = [
  'packages/entry-core/src/script/entry-script.ts',
  'packages/entry-core/src/errors/exit-error.ts',
  'packages/entry-core/src/errors/main-not-implemented-error.ts',
  'packages/entry-core/src/script/is-main.ts',
  'packages/entry-core/src/process/run-main.ts',
  'packages/launcher/src/ids/identifier.ts',
  'packages/launcher/src/ids/run-context.ts',
  'packages/launcher/src/launch/launch.ts',
  'packages/launcher/src/wiring/wire.ts',
];

/** One file for each entry point, since every file that a program loads costs it start-up time. */
export async function bundle(root, { minify = true } = {}) {
  const common = {
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    tsconfig: 'tsconfig.build.json',
    sourcemap: true,
    logLevel: 'warning',
    // There is less to parse at every start. Names stay, because stack traces show them. Node prints the line of an
    // uncaught error, so lines stay short.
    ...(minify && { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 }),
  };
  const lazy = externals(root, { [CONTAINER_BACKEND]: './containers.js', [WIRING_BACKEND]: './wirings.js' });
  const fromIndex = externals(root, Object.fromEntries(ONE_COPY.map(source => [source, './index.js'])));

  await build({ ...common, entryPoints: ['entries/index.ts'], plugins: [lazy] });
  keepWebpackOut(join(root, 'dist/index.js'));
  await build({
    ...common,
    entryPoints: { containers: CONTAINER_BACKEND, testing: 'entries/testing.ts', usage: 'entries/usage.ts' },
    plugins: [lazy, fromIndex],
  });

  const fromUsage = externals(root, {
    'packages/usage/src/usage.ts': './usage.js',
    'packages/usage/src/usage-error.ts': './usage.js',
  });
  await build({
    ...common,
    entryPoints: { cli: 'packages/cli/src/bin.ts' },
    plugins: [lazy, fromIndex, fromUsage],
  });

  const { metafile } = await build({
    ...common,
    entryPoints: { wirings: WIRING_BACKEND },
    metafile: true,
    banner: { js: '/*! Contains parts of Inversify. See wirings.LICENSE.txt. */' },
    plugins: [fromIndex, onlyWhatIsUsed],
  });
  writeFileSync(join(root, 'dist/wirings.LICENSE.txt'), licenceNotices(root, Object.keys(metafile.inputs)));
}

/** The import of the entry file is no dependency to bundle. The minifier would drop a comment that says so. */
function keepWebpackOut(file) {
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/\bimport\((?=\s*[\w$]+\))/, '$&/* webpackIgnore: true */'),
  );
}

/** Leaves these source files out of the bundle, and imports a built file in the place of each. */
function externals(root, builtFileOf) {
  return {
    name: 'externals',
    setup(plugin) {
      plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
        if (kind === 'entry-point') return undefined;
        const source = relative(root, join(resolveDir, path)).replaceAll(sep, '/').replace(/\.js$/, '.ts');
        return builtFileOf[source] && { path: builtFileOf[source], external: true, sideEffects: false };
      });
    },
  };
}

/** Inversify's files have no side effects, but its manifest does not say so. */
const onlyWhatIsUsed = {
  name: 'only-what-is-used',
  setup(plugin) {
    plugin.onResolve({ filter: /./ }, async ({ path, resolveDir, kind, pluginData }) => {
      if (pluginData || !`${resolveDir} ${path}`.includes('@inversifyjs')) return undefined;
      return {
        ...(await plugin.resolve(path, { resolveDir, kind, pluginData: true })),
        sideEffects: false,
        pluginData: undefined,
      };
    });
  },
};
