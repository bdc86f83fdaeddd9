// Takes a fresh clone to a built one, with only Node and npm at hand. What it prints goes to stderr.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { install, setUp } from './install.js';

// .ci/run sets this once it has built, so that each of its further commands need not.
if (process.env.MAINWIRE_IS_SET_UP) process.exit();

const root = join(import.meta.dirname, '..');
const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// pnpm links the command only if its file exists, and the build that writes it needs the install.
const commandFile = join(root, bin.mainwire);
mkdirSync(dirname(commandFile), { recursive: true });
if (!existsSync(commandFile)) writeFileSync(commandFile, '#!/usr/bin/env node\n');

install('.');
setUp('node scripts/build.js');
setUp('node node_modules/typescript/bin/tsc -p packages/examples');
