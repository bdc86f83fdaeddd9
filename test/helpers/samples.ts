import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './sandbox.js';

/**
 * The samples of a page. A `ts` or `js` block begins with a comment that names its file, and any other block is a file
 * if `<!-- file: name -->` stands above it. A `console` block is commands, behind `$ `, and all that they print.
 */
export function samplesOf(page) {
  const files = {};
  const sessions = [];
  const text = readFileSync(join(ROOT, page), 'utf8');
  for (const [, marked, , language, body] of text.matchAll(
    /(?:<!-- file: (\S+) -->\s+)?^(`{3,})(\w*)\n([^]*?)^\2$/gm,
  )) {
    const name = marked ?? (/^[jt]s$/.test(language) ? /^\/\/ (\S+)\n/.exec(body)?.[1] : null);
    if (name === undefined || name in files)
      throw new Error(`${page} has a sample without a file name of its own:\n${body}`);
    if (name) files[name] = body;
    if (language === 'console') {
      sessions.push({
        script: body.match(/(?<=^\$ ).*/gm).join('\n'),
        output: body.replaceAll(/^\$ .*\n/gm, ''),
      });
    }
  }
  return { files, sessions };
}
