import { identifier, RunContext, wire } from 'mainwire';
import { cli } from './cli.js';
import { AddCommand, ListCommand, ServeCommand } from './commands.js';
import { Database, openDatabase } from './database.js';
import { type FolderLock, lockFolder } from './folder-lock.js';
import { HitQueue } from './hit-queue.js';
import { Links, SqlLinks } from './links.js';
import { Routes } from './routes.js';
import { Server } from './server.js';

const DataFolder = identifier<FolderLock>().named('dataFolder');

// Released from the bottom up: the server drains, the queue flushes, the database closes, the folder is unlocked.
export const app = wire()
  .factory(DataFolder, [RunContext], context =>
    lockFolder(cli.parse(context.argv, context).options.data, context),
  )
  .factory(Database, [DataFolder], ({ path }) => openDatabase(path), {
    release: database => database.close(),
  })
  .class(Links, SqlLinks, [Database])
  .class(HitQueue, [Links, RunContext], { release: queue => queue.close() })
  .class(Routes, [Links, HitQueue])
  .class(Server, [Routes, RunContext], { release: server => server.drain() })
  .class(ServeCommand, [Server])
  .class(AddCommand, [Links])
  .class(ListCommand, [Links]);
