// Makes the word counter start fast: one CommonJS file, and from Node 25.5 on a single executable too.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

// Both stay in this folder, because the program finds its manual relative to itself.
const bundle = 'dist/word-count/word-count.cjs';
const executable = 'dist/word-count/word-count';

buildSync({
  // What tsc has compiled, since esbuild emits no decorator metadata.
  entryPoints: ['dist/word-count/start.js'],
  outfile: bundle,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  minify: true,
  // Messages and graphs name services by their classes.
  keepNames: true,
  // CommonJS has no import.meta.
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
});
console.log(`Made ${bundle}`);

const [major, minor] = process.versions.node.split('.').map(Number);
if (major > 25 || (major === 25 && minor >= 5)) {
  const config = {
    main: bundle,
    output: executable,
    useCodeCache: true,
    disableExperimentalSEAWarning: true,
  };
  writeFileSync('dist/sea.json', JSON.stringify(config));
  execFileSync(process.execPath, ['--build-sea', 'dist/sea.json']);
  console.log(`Made ${executable}`);
} else {
  console.log(`Did not make ${executable}, which needs Node 25.5 or later.`);
}
