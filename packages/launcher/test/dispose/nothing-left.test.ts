import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough, Writable } from 'node:stream';
import { expect } from 'chai';
import { Container } from 'inversify';
import { open, wire } from 'mainwire';

const KINDS = { 'a wiring': wiring => wiring, 'a container': wiring => wiring.bindTo(new Container()) };

/** Its listeners, and the methods that are not those of its class. */
const marksOn = emitter => ({
  listeners: Object.fromEntries(emitter.eventNames().map(name => [name, emitter.listenerCount(name)])),
  methods: Object.keys(emitter).filter(key => typeof emitter[key] === 'function'),
});
const sink = () => new Writable({ write: (_data, _, done) => done() });

for (const [kind, make] of Object.entries(KINDS)) {
  async function callThrice(outer, work) {
    const wiring = wire().factory('out', [], () => new PassThrough());
    const { services, close } = await open(
      make(outer.scope('call', { input: 'in', output: 'out', wiring })),
      { call: 'call' },
    );
    for (let n = 0; n < 3; n++) await services.call(n, work);
    await close();
  }

  describe(`what outlives a release, in ${kind}`, () => {
    for (const [how, work] of Object.entries({
      'that the program has unpiped': (feed, out) => void feed.unpipe(feed.pipe(out)),
      'that the release has unpiped': (feed, out) => void feed.pipe(out),
    })) {
      it(`has nothing of ours on it, if it is a source ${how}`, async () => {
        const feed = new PassThrough();
        const marks = marksOn(feed);
        await callThrice(wire(), out => work(feed, out));
        expect(marksOn(feed)).to.deep.equal(marks);
      });
    }

    it('has nothing of ours on it, if it is a destination that is not ended', async () => {
      const log = sink();
      const marks = marksOn(log);
      await callThrice(wire(), out => void (out.pipe(log, { end: false }), out.write('row')));
      expect(marksOn(log)).to.deep.equal(marks);
    });

    it('has nothing of ours on it, if the program keeps it', async () => {
      const [log, child, server] = [sink(), spawn('cat'), createServer()];
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const allMarks = () => [log, child, child.stdin, child.stdout, server].map(marksOn);
      const marks = allMarks();
      try {
        const app = wire()
          .factory('log', [], () => log, { release: false })
          .factory('child', [], () => child, { release: false })
          .factory('server', [], () => server, { release: false });
        const { close } = await open(make(app), { log: 'log', child: 'child', server: 'server' });
        await close();
        expect(allMarks()).to.deep.equal(marks);
      } finally {
        child.kill();
        server.close();
      }
    });

    it('has nothing of ours on it, if it is a server that may listen again', async () => {
      const server = createServer();
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const marks = marksOn(server);
      for (let n = 0; n < 2; n++) {
        const { close } = await open(make(wire().factory('server', [], () => server)), { server: 'server' });
        await close();
      }
      expect([server.listening, marksOn(server)]).to.deep.equal([false, marks]);
    });
  });
}
