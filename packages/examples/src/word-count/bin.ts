#!/usr/bin/env node
import { EntryScript, launch } from 'mainwire';
import { cli } from './cli.js';

// The container is loaded only when it is needed, so --help does not wait for Inversify.
export default launch(async () => (await import('./container.js')).container, EntryScript, { usage: cli });
