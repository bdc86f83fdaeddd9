import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of every package that the bundled files come from. Fails if one has none. */
export function licenceNotices(root, bundledFiles) {
  const folders = bundledFiles.flatMap(file => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)]
    .map(folder => {
      const read = name => readFileSync(join(root, folder, name), 'utf8');
      const { name, version } = JSON.parse(read('package.json'));
      return `${name} ${version}\n\n${read('LICENSE').trim()}\n`;
    })
    .sort()
    .join('\n---\n\n');
}
