import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';

/** Emits dist/types. The workspace's package names mean nothing once installed, so they become relative paths. */
export function emitDeclarations(root) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });

  const types = join(root, 'dist/types');
  for (const name of readdirSync(types, { recursive: true }).filter(name => name.endsWith('.d.ts'))) {
    const file = join(types, name);
    const text = readFileSync(file, 'utf8').replace(/(?<=['"])@mainwire\/([\w-]+)/g, (_, workspace) => {
      const index = join(types, 'packages', workspace, 'src/index.js');
      return relative(dirname(file), index).replaceAll(sep, '/');
    });
    writeFileSync(file, text);
  }
}
