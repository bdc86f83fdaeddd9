#!/usr/bin/env node
import { launch } from 'mainwire';
import { app } from './app.js';
import { add, list, serve } from './commands.js';

export default launch(app, [serve, add, list]);
