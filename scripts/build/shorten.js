import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { minify } from 'terser';

// A letter, and so part of a name, that no source has. It is as wide as `#`, so the source map stays right.
const HASH = 'ᐅ';

/**
 * Shortens the names of variables in a built ES module, since there is less to parse at every start. Those of functions,
 * classes and methods stay, because stack traces show them. esbuild can shorten only all or none.
 */
export async function shortenVariables(file) {
  const source = readFileSync(file, 'utf8')
    .replace(/^\/\/# sourceMappingURL.*/m, '')
    // terser would shorten the names of private methods too, unless it takes them for public ones.
    .replaceAll(/\b(async|get|set|static)#/g, '$1 #')
    .replaceAll(/#(?=[a-z])/g, HASH);
  const { code, map } = await minify(source, {
    module: true,
    ecma: 2020,
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    // esbuild makes each class the value of a variable, from which it takes its name.
    mangle: { reserved: [...source.matchAll(/([\w$]+)=\s*class\b/g)].map(([, name]) => name) },
    // Node prints the line of an uncaught error, so lines stay short.
    format: { max_line_len: 200 },
    sourceMap: {
      content: readFileSync(`${file}.map`, 'utf8'),
      url: `${basename(file)}.map`,
      includeSources: true,
    },
  });
  // Node decodes a file that is all ASCII faster.
  const ascii = code.replaceAll(HASH, '#').replaceAll(/[^\0-\x7f]/g, escaped);
  writeFileSync(file, ascii);
  writeFileSync(`${file}.map`, map.replaceAll(HASH, '#'));
}

function escaped(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
