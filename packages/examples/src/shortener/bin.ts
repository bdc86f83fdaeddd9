#!/usr/bin/env node
import { launch } from 'mainwire';
import { app } from './app.js';
import { cli } from './cli.js';
import { AddCommand, ListCommand, ServeCommand } from './commands.js';

export default launch(app, { serve: ServeCommand, add: AddCommand, list: ListCommand }, { usage: cli });
