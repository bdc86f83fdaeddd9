import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { expect } from 'chai';
import { wire } from 'mainwire';
import { checkEntry, runEntry } from 'mainwire/testing';
import sinon from 'sinon';
import { mustExec, start } from '../../../test/helpers/process.js';
import { emptyFolder, ROOT, writeFiles } from '../../../test/helpers/sandbox.js';
import bin from '../src/shortener/bin.js';
import { Links } from '../src/shortener/links.js';

const BUILT = join(import.meta.dirname, '../dist/shortener/bin.js');
const LISTENING = /Listening on (\S+)\n/;
const LINK = { code: 'abc', url: 'https://example.com/', hits: 0 };

const get = url => fetch(url, { redirect: 'manual' });
const post = (origin, body, type = 'application/json') =>
  fetch(`${origin}/links`, { method: 'POST', headers: { 'content-type': type }, body });

describe('shortener', () => {
  it('is wired completely', async () => expect(await checkEntry(bin, { strict: true })).to.deep.equal([]));

  it('has its true graph in its README', async () => {
    const graph = await mustExec(process.execPath, [
      join(ROOT, 'dist/cli.js'),
      'graph',
      '--format',
      'mermaid',
      BUILT,
    ]);
    expect(readFileSync(join(import.meta.dirname, '../README.md'), 'utf8')).to.contain(graph);
  });

  describe('with a fake store', () => {
    let links, overrides, server, origin;
    beforeEach(async () => {
      links = {
        find: async code => (code === LINK.code ? LINK : undefined),
        add: sinon.stub().resolves(LINK),
        addHits: sinon.stub().resolves(),
      };
      overrides = wire().value(Links, links);
      server = runEntry(bin, { argv: ['serve', '--port', '0'], overrides });
      [, origin] = await server.waitForOutput(LISTENING);
    });
    afterEach(() => {
      server.kill();
      return server;
    });
    const hitsWritten = calls => calls.reduce((sum, [batch]) => sum + batch.get('abc'), 0);

    it('writes the hits that it holds when it is stopped', async () => {
      for (let n = 0; n < 3; n++)
        expect((await get(`${origin}/abc?n=${n}`)).headers.get('location')).to.equal(LINK.url);
      server.kill();
      expect([(await server).exitCode, hitsWritten(links.addHits.args)]).to.deep.equal([0, 3]);
    });

    it('keeps the hits of a batch that failed', async () => {
      links.addHits.onFirstCall().rejects(new Error('disk full'));
      await get(`${origin}/abc`);
      await server.waitForOutput(/written later: Error: disk full/);
      server.kill();
      expect([(await server).exitCode, hitsWritten(links.addHits.args.slice(1))]).to.deep.equal([0, 1]);
    });

    it('exits 1 if the last batch cannot be written', async () => {
      links.addHits.rejects(new Error('disk full'));
      await get(`${origin}/abc`);
      server.kill();
      expect((await server).exitCode).to.equal(1);
      expect((await server).stderr).to.contain('Could not release HitQueue: Error: disk full');
    });

    it('gives bad requests a 4xx with a reason', async () => {
      for (const [request, status, reason] of [
        [() => post(origin, '{'), 400, 'not JSON'],
        [() => post(origin, 'null'), 400, 'must be an http or https URL'],
        [() => post(origin, '{"url":"javascript:alert(1)"}'), 400, 'must be an http or https URL'],
        [() => post(origin, 'url=a', 'text/plain'), 415, 'Send JSON'],
        [() => post(origin, 'x'.repeat(5000)), 413, 'larger than 4096 bytes'],
        [() => get(`${origin}/links`), 405, 'Use POST'],
        [() => fetch(`${origin}/abc`, { method: 'DELETE' }), 405, 'Use GET'],
        [() => get(`${origin}/other`), 404, 'no such link'],
        [() => get(`${origin}/%00`), 404, 'no such page'],
      ]) {
        const response = await request();
        expect([response.status, (await response.json()).error.includes(reason)], reason).to.deep.equal([
          status,
          true,
        ]);
      }
      expect(links.add.called).to.equal(false);
    });

    it('answers 503 to /ready from the moment of a stop, and still serves the rest', async () => {
      const run = runEntry(bin, { argv: ['serve', '--port', '0', '--grace', '2000'], overrides });
      const [, own] = await run.waitForOutput(LISTENING);
      expect((await get(`${own}/ready`)).status).to.equal(200);
      run.kill();
      const answers = await Promise.all(['ready', 'abc'].map(path => get(`${own}/${path}`)));
      expect([answers.map(({ status }) => status), (await run).exitCode]).to.deep.equal([[503, 302], 0]);
    });

    it('logs the life of its run as JSON', async () => {
      const run = runEntry(bin, { argv: ['serve', '--port', '0', '--log-level', 'info'], overrides });
      await run.waitForOutput(LISTENING);
      run.kill();
      const events = (await run).stderr
        .trim()
        .split('\n')
        .map(line => JSON.parse(line))
        .filter(({ type }) => type);
      expect(
        events.map(({ level, type, cause, exitCode }) => [level, type, cause ?? exitCode]),
      ).to.deep.equal([
        [30, 'started', undefined],
        [30, 'stopping', 'SIGTERM'],
        [30, 'ended', 0],
      ]);
    });

    it('logs a request that fails, with its id, and tells the client no more than that', async () => {
      links.add.rejects(new Error('secret'));
      const response = await post(origin, JSON.stringify({ url: LINK.url }));
      expect([response.status, await response.text()]).to.deep.equal([
        500,
        '{"error":"The request failed on our side."}\n',
      ]);
      const [line] = await server.waitForOutput(/.*secret.*/);
      expect(JSON.parse(line)).to.include.keys('reqId', 'err');
    });

    it('says so when its port is taken', async () => {
      const { port } = new URL(origin);
      expect(await runEntry(bin, { argv: ['serve', '-p', port], overrides })).to.include({
        exitCode: 1,
        stderr: `Cannot listen on port ${port} (EADDRINUSE). Choose another with --port.\n`,
      });
    });

    it('speaks German', async () => {
      const run = (...argv) => runEntry(bin, { argv, env: { LANG: 'de_AT.UTF-8' }, overrides });
      expect((await run('--help')).stdout).to.contain('Aufruf: shortener');
      expect((await run('add', LINK.url, 'ftp://a')).stderr).to.equal(
        '"ftp://a" ist keine http- oder https-URL.\n',
      );
      expect(links.add.called).to.equal(false);
    });
  });

  describe('with the real database', () => {
    const run = (data, ...argv) => runEntry(bin, { argv: ['--data', data, ...argv] });

    // Postgres takes seconds to make its files, so the shortener does that once, and each test gets a copy.
    let unused;
    before(async () => {
      unused = emptyFolder();
      expect(await run(unused, 'list')).to.include({ exitCode: 0, stderr: '' });
    });
    function dataFolder() {
      const data = emptyFolder();
      cpSync(unused, data, { recursive: true });
      return data;
    }

    it('stores a URL as text, counts its hits, and keeps others out of its folder', async () => {
      const data = dataFolder();
      const url = "https://example.com/');DROP/**/TABLE/**/links;--";
      const code = (await run(data, 'add', url)).stdout.trim();

      const server = run(data, 'serve', '--port', '0');
      try {
        const [, origin] = await server.waitForOutput(LISTENING);
        await get(`${origin}/${code}`);
        expect(await (await get(`${origin}/links/${code}`)).json()).to.deep.equal({ code, url, hits: 1 });
        expect((await run(data, 'list')).stderr).to.contain(`is in use by process ${process.pid}`);
      } finally {
        server.kill();
        await server;
      }
      expect(await run(data, 'list')).to.include({ exitCode: 0, stdout: `${code}\t1\t${url}\n` });
    });

    it('has every acknowledged hit after a SIGTERM amid requests', async () => {
      const data = dataFolder();
      const server = start(process.execPath, [BUILT, '--data', data, 'serve', '--port', '0']);
      const [, origin] = await server.waitFor(LISTENING);
      const { code } = await (await post(origin, JSON.stringify({ url: LINK.url }))).json();

      let acknowledged = 0;
      const client = async () => {
        for (let n = 0; n < 200; n++) {
          const response = await get(`${origin}/${code}`).catch(() => undefined);
          if (response?.status !== 302) return 'cut off';
          if (++acknowledged === 300) server.child.kill('SIGTERM');
          await response.text();
        }
      };
      expect(await Promise.all(Array.from({ length: 16 }, client))).to.include('cut off');
      expect(await server.done).to.include({ code: 0, stderr: '' });

      const [{ hits }] = JSON.parse((await run(data, 'list', '--format', 'json')).stdout);
      expect(acknowledged).to.be.at.least(300);
      expect(hits).to.equal(acknowledged);
    });

    it('opens a folder of format 1, and keeps out of it while an older shortener has it', async () => {
      const data = dataFolder();
      const database = await PGlite.create(join(data, 'postgres'));
      await database.exec(`DROP SCHEMA public CASCADE; CREATE SCHEMA public;
        CREATE TABLE links (code text PRIMARY KEY, url text NOT NULL, hits bigint NOT NULL DEFAULT 0);
        INSERT INTO links VALUES ('0123456789', '${LINK.url}', 7)`);
      await database.close();

      const older = start('sleep', ['600']);
      writeFiles(data, { lock: String(older.child.pid) });
      expect((await run(data, 'list')).stderr).to.contain(`is in use by process ${older.child.pid}`);
      older.child.kill();
      await older.done;
      expect(await run(data, 'list')).to.include({ exitCode: 0, stdout: `0123456789\t7\t${LINK.url}\n` });
    });

    it('lets only one of several processes take over a stale lock', async () => {
      const data = writeFiles(dataFolder(), { lock: '99999999\n' });
      const servers = [1, 2, 3].map(() =>
        start(process.execPath, [BUILT, '--data', data, 'serve', '--port', '0']),
      );
      const results = await Promise.allSettled(servers.map(server => server.waitFor(LISTENING)));
      for (const { child } of servers) child.kill();
      await Promise.all(servers.map(({ done }) => done));
      expect(results.map(({ status }) => status).sort()).to.deep.equal(['fulfilled', 'rejected', 'rejected']);
    });

    it('starts again after it was killed outright', async () => {
      const data = dataFolder();
      const server = start(process.execPath, [BUILT, '--data', data, 'serve', '--port', '0']);
      const [, origin] = await server.waitFor(LISTENING);
      await post(origin, JSON.stringify({ url: LINK.url }));
      server.child.kill('SIGKILL');
      await server.done;
      expect((await run(data, 'list')).stdout).to.contain(LINK.url);
    });
  });
});
