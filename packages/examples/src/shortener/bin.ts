#!/usr/bin/env node
import { launch } from 'mainwire';
import { app } from './app.js';
import { add, list, serve } from './commands.js';
import { logEvent } from './log.js';

export default launch(app, [serve, add, list], { log: logEvent });
