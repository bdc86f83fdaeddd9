import { join } from 'node:path';
import type { PGlite } from '@electric-sql/pglite';
import { identifier } from 'mainwire';

export const Database = identifier<PGlite>().named('database');

export async function openDatabase(folder: string): Promise<PGlite> {
  // Imported here, so that --help does not wait for it.
  const { PGlite } = await import('@electric-sql/pglite');
  const database = await PGlite.create(join(folder, 'postgres'));
  try {
    await database.exec(
      'CREATE TABLE IF NOT EXISTS links (code text PRIMARY KEY, url text NOT NULL, hits bigint NOT NULL DEFAULT 0)',
    );
    return database;
  } catch (error) {
    // Only what a factory returns is released.
    await database.close();
    throw error;
  }
}
