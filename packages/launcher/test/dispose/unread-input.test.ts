import { expect } from 'chai';
import { KINDS, outcomeOf, withService } from './service.js';

const before = `const TEXT = 'head\\n' + 'row\\n'.repeat(5e5);
  fs.writeFileSync('in', TEXT); fs.writeFileSync('in.gz', zlib.gzipSync(TEXT, { level: 0 }));
  async function firstLine(input) {
    const lines = readline.createInterface({ input });
    for await (const line of lines) { console.log(line); break; }
    lines.close();
  }
  const stop = context => (process.kill(process.pid, 'SIGTERM'), context.untilStopped());`;
const [FILE, ZIPPED] = ["fs.createReadStream('in')", "fs.createReadStream('in.gz')"];
const GUNZIP = 'zlib.createGunzip()';

for (const [kind, finish] of Object.entries(KINDS)) {
  const run = (open, main, options = {}) =>
    outcomeOf(withService(open, main, { before, finish, ...options }));

  describe(`input that the program does not read, in ${kind}`, () => {
    for (const [what, open, main] of [
      ['a file', ZIPPED, `await firstLine(it.pipe(${GUNZIP}))`],
      [
        "a child's output",
        "child_process.spawn('cat', ['in.gz'])",
        `await firstLine(it.stdout.pipe(${GUNZIP}))`,
      ],
      ['a file that is piped into a service', GUNZIP, `await firstLine(${ZIPPED}.pipe(it))`],
      [
        'a chain into a service',
        'new stream.PassThrough()',
        `await firstLine(${ZIPPED}.pipe(${GUNZIP}).pipe(it))`,
      ],
      [
        'a file whose iterator was abandoned',
        ZIPPED,
        `console.log(String((await it.pipe(${GUNZIP})[Symbol.asyncIterator]().next()).value).slice(0, 4))`,
      ],
      ['a file that was never read', ZIPPED, `it.pipe(${GUNZIP}); console.log('head')`],
    ]) {
      it(`is no loss, if it is ${what}`, async () =>
        expect(await run(open, main)).to.deep.equal([0, 'head', '']));
    }

    it('still reaches the other branch of its pipeline', async () => {
      const main = `it.pipe(fs.createWriteStream('out')); await firstLine(it.pipe(${GUNZIP}))`;
      const after = "fs.statSync('out').size === fs.statSync('in.gz').size";
      expect(await run(ZIPPED, main, { after })).to.deep.equal([0, 'head\ntrue', '']);
    });

    it('is not mistaken for input that a reader is still taking', async () => {
      const main = `globalThis.size = 0; (async () => { for await (const data of it.pipe(${GUNZIP})) await new Promise(go => setTimeout(go, 1, (size += data.length))); })()`;
      expect(await run(ZIPPED, main, { after: 'size === TEXT.length' })).to.deep.equal([0, 'true', '']);
    });
  });

  describe(`a file after a stop, in ${kind}`, () => {
    const sink = onWrite =>
      `globalThis.batches = 0; it.pipe(new stream.Writable({ write(data, _, done) { batches++; ${onWrite}; setTimeout(done, 20); } }));`;

    it('is not pumped into a stream that is no service', async () => {
      const main = `${sink('')} await stop(context); globalThis.atStop = batches`;
      expect(await run(FILE, main, { after: 'batches - atStop <= 1' })).to.deep.equal([0, 'true', '']);
    });

    it('is cut off, and named, if the stop comes during its release', async () => {
      const main = `context.signal; ${sink("if (batches === 3) process.kill(process.pid, 'SIGTERM')")}`;
      const [code, stdout, stderr] = await run(FILE, main, { after: 'batches < 10' });
      expect([code, stdout]).to.deep.equal([1, 'true']);
      expect(stderr).to.contain('Could not release it: Error: The run was stopped before all of the file');
    });

    it('gets to a service whole, while its other branch is unpiped', async () => {
      const more = ".factory('out', [], () => fs.createWriteStream('out'))";
      const main = `${sink('')} it.pipe(zlib.createGzip()).pipe(out); await stop(context)`;
      const after = "[batches < 10, zlib.gunzipSync(fs.readFileSync('out')).length === TEXT.length]";
      expect(await run(FILE, main, { more, needs: ['out'], after })).to.deep.equal([0, 'true,true', '']);
    });

    it("gets to a server's response whole, from a scope", async () => {
      const more = `.scope('send', { input: 'response', output: 'file', wiring: wire().factory('file', [], () => ${FILE}) })`;
      const main = `const answer = fetch('http://127.0.0.1:' + it.address().port).then(reply => reply.text());
        const [, response] = await once(it, 'request');
        await stop(context);
        await send(response, file => void file.pipe(response));
        console.log((await answer) === TEXT)`;
      const options = { more, needs: ['send'] };
      expect(await run('await listening(http.createServer())', main, options)).to.deep.equal([0, 'true', '']);
    });
  });
}
