import { identifier, RunContext, runTask, wire } from 'mainwire';
import { cli } from './cli.js';
import { AddCommand, ListCommand, ServeCommand } from './commands.js';
import { Database, openDatabase } from './database.js';
import { type FolderLock, lockFolder } from './folder-lock.js';
import { HitQueue } from './hit-queue.js';
import { linkRoutes } from './http/link-routes.js';
import { readiness } from './http/readiness.js';
import { requestScope } from './http/request-scope.js';
import { createServer, drain, Routes, Server } from './http/server.js';
import { Links, SqlLinks } from './links.js';
import { createLog, Log } from './log.js';

const DataFolder = identifier<FolderLock>().named('dataFolder');
const Workers = identifier<void>().list('workers');

const storage = wire()
  .factory(DataFolder, [RunContext], context =>
    lockFolder(cli.parse(context.argv, context).options.data, context),
  )
  .factory(Database, [DataFolder], ({ path }) => openDatabase(path), {
    release: database => database.close(),
  })
  .class(Links, SqlLinks, [Database]);

const hits = wire()
  .class(HitQueue, [Links], { release: queue => queue.flush() })
  .add(Workers, [HitQueue, Log, RunContext], (queue, log, context) =>
    runTask(context, 'flush hits', signal => queue.flushUntil(signal, log)),
  );

// At a stop the task ends, the server drains, the queue flushes, the database closes, and the folder is unlocked.
export const app = wire()
  .use(storage)
  .use(hits)
  .use(requestScope)
  .use(linkRoutes)
  .use(readiness)
  .factory(Log, [RunContext], createLog)
  .factory(Server, [Routes, Log], createServer, { release: drain })
  .factory(ServeCommand, [Server, Workers], server => new ServeCommand(server))
  .class(AddCommand, [Links])
  .class(ListCommand, [Links]);
