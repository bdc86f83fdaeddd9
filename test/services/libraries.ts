import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const manifest = join(import.meta.dirname, 'libraries/package.json');

/** Loads one of the libraries that scripts/test-services.js has installed. */
export const library = createRequire(manifest);

/** The files that put those libraries into a project. */
export const LIBRARY_LINKS = Object.fromEntries(
  Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).devDependencies)
    .filter(name => name !== '@types/node')
    .map(name => [`node_modules/${name}`, { link: join(manifest, '../node_modules', name) }]),
);
