// The parts of a random program. Each gives a wiring, the ids that main needs, what main does with them, and what must
// be true once the run has ended.
import { AsyncLocalStorage } from 'node:async_hooks';
import { spawn } from 'node:child_process';
import { createDecipheriv } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer, request } from 'node:http';
import { Socket } from 'node:net';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip, createGzip } from 'node:zlib';
import { expect } from 'chai';
import { identifier, lazy, RunContext, runTask, wire } from 'mainwire';
import { nextTurn, rejection } from '../capture.js';

export const never = () => new Promise(() => undefined);
export const aborted = signal => (signal.aborted ? Promise.resolve() : once(signal, 'abort'));
export const listening = async server => (await once(server.listen(0, '127.0.0.1'), 'listening'), server);
const post = ({ port }) => request({ host: '127.0.0.1', port, method: 'POST', agent: false });
const turns = async count => {
  while (count-- > 0) await nextTurn();
};

const STAGES = {
  through: () => [new PassThrough()],
  zip: () => [createGzip(), createGunzip()],
  child: () => [spawn('cat')],
};

/** Main writes to the head, and ends nothing. The services are built in any order. */
export function pipeline(id, { stages, isService, rotation, rows, sinkFails }) {
  let received = '';
  const sink = () =>
    new Writable({
      highWaterMark: 64,
      write: (data, _, done) => void nextTurn().then(() => done(void (received += data))),
      final: done => done(sinkFails ? new Error('disk full') : null),
    });
  const makers = [...['through', ...stages].map(kind => STAGES[kind]), () => [sink()]];
  const made = [];
  const stageOf = index => (made[index] ??= makers[index]());
  const services = makers.flatMap((_, index) => (index === 0 || isService[index] ? [index] : []));
  const rotated = services.map((_, n) => services[(n + rotation) % services.length]);
  return {
    wiring: services.reduce(
      (all, index) => all.factory(`${id}.${index}`, [], () => stageOf(index)[0]),
      wire(),
    ),
    needs: rotated.map(index => `${id}.${index}`),
    act() {
      const all = makers.flatMap((_, index) => stageOf(index));
      all.reduce((from, to) => ((from.stdout ?? from).pipe(to.stdin ?? to), to));
      for (let row = 0; row < rows; row++) all[0].write(`${row}\n`);
    },
    fails: hasStarted => hasStarted && sinkFails,
    check({ hasStarted }) {
      expect(received.split('\n').length - 1, `rows of ${id}`).to.equal(hasStarted ? rows : 0);
    },
  };
}

/** None of these has anything to lose. */
export function unused(id, { kind }) {
  const create = {
    decipher: () => createDecipheriv('aes-256-cbc', Buffer.alloc(32), Buffer.alloc(16)),
    gunzip: () => createGunzip(),
    socket: () => new Socket(),
    reporter: () =>
      Object.assign(new EventEmitter(), { write() {}, end: () => expect.fail('It is no stream.') }),
  }[kind];
  return { wiring: wire().factory(id, [], create), needs: [id] };
}

/** Main sends a part of an upload, directly or through a pipe, and never ends it. */
export function upload(id, { isPiped }, { peer }) {
  let arrival, open;
  return {
    wiring: wire().factory(id, [], () => {
      open = post(peer.address());
      const head = new PassThrough();
      return isPiped ? (head.pipe(open), head) : open;
    }),
    needs: [id],
    async act(head) {
      open.on('response', response => response.resume());
      head.write('row 1');
      const [incoming, response] = await once(peer, 'request');
      arrival = text(incoming).then(
        () => (response.end(), 'whole'),
        () => 'aborted',
      );
    },
    async check({ hasStarted, mainFailed, exitCode }) {
      if (isPiped && !hasStarted) open?.on('error', () => undefined).destroy();
      if (hasStarted && (mainFailed || exitCode === 0))
        expect(await arrival, id).to.equal(mainFailed ? 'aborted' : 'whole');
    },
  };
}

/** A request is in flight as main ends. It is acknowledged before a task has stored it. */
export function server(id, { isStuck, delay, handlerFails }) {
  const [Outbox, Log, InRequest] = ['outbox', 'log', 'inRequest'].map(name => `${id}.${name}`);
  const Plugins = identifier().list(`${id}.plugins`);
  const events = [];
  const logOf = name =>
    new Writable({
      write: (_line, _, done) => done(),
      final: done => done(void events.push(`${name} ended`)),
    });
  const unbound = logOf('unbound');
  let status, closing;

  const perRequest = wire()
    .factory('request', ['exchange'], ({ request }) => request)
    .factory('response', ['exchange'], ({ response }) => response)
    .factory('found', ['exchange'], ({ log }) => log)
    .factory('heir', [Log], log => Object.create(log))
    .factory('item', [Plugins], ([first]) => first)
    .factory('lookedUp', [], () => unbound, { release: false })
    .factory('format', [Log], log => (head => (head.pipe(log), head))(new PassThrough()))
    .factory(
      'tx',
      [Outbox, 'request', 'response', 'found', 'heir', 'item', 'lookedUp', 'format'],
      outbox => outbox,
      {
        release: (outbox, { failed }) => failed || outbox.push(id),
      },
    );
  const handle = (inRequest, log) => async (request, response) => {
    const work = async () => {
      await (isStuck ? never() : closing());
      await turns(delay);
      // An open call may call its scope again.
      await inRequest({ request, response, log }, () => Promise.reject(new Error('audit'))).catch(
        ({ message }) => events.push(message),
      );
      if (handlerFails) throw new Error('refused');
    };
    response.statusCode = await inRequest({ request, response, log }, work).then(
      () => 201,
      () => 500,
    );
    events.push('answered');
    response.end();
  };

  return {
    wiring: wire()
      .factory(Log, [], () => logOf('log'))
      .add(Plugins, [], () => ({ [Symbol.dispose]: () => events.push('plugin ended') }))
      .factory(Outbox, ['db', RunContext], (db, context) => {
        const items = [];
        const sweep = async signal => {
          events.push('task began');
          await aborted(signal).then(nextTurn);
          db.write(...items.splice(0));
        };
        runTask(context, `${id}.sweeper`, sweep, { owner: items });
        return items;
      })
      .scope(InRequest, { input: 'exchange', wiring: perRequest, output: 'tx' })
      .factory(id, [InRequest, Log], (...all) => listening(createServer(handle(...all)))),
    needs: [id],
    async act(http) {
      closing = async () => {
        while (http.listening) await nextTurn();
      };
      status = once(post(http.address()).end(), 'response').then(
        ([{ statusCode }]) => statusCode,
        () => 'cut off',
      );
      await once(http, 'request');
    },
    fails: hasStarted => hasStarted && isStuck,
    blamed: isStuck ? [id, InRequest] : [],
    async check({ hasStarted, stored, stderr }) {
      expect(events.includes('task began'), 'a task begins only after a whole start').to.equal(hasStarted);
      if (!hasStarted) return;
      const expected = isStuck ? 'cut off' : handlerFails ? 500 : 201;
      expect([await status, stored.includes(id)], id).to.deep.equal([expected, expected === 201]);
      const ends = events.filter(event => event.endsWith('ended'));
      expect(ends, stderr).to.have.members(['log ended', 'plugin ended']);
      if (!isStuck) expect(events.slice(1, 3)).to.deep.equal(['audit', 'answered']);
    },
  };
}

/** A call that nobody awaits has a service with a task of its own, and its release starts another. */
export function call(id, { delay }) {
  const job = wire().factory(
    'job',
    ['db', RunContext],
    (db, context) => {
      const owner = { db };
      runTask(
        context,
        `${id}.task`,
        signal =>
          aborted(signal)
            .then(nextTurn)
            .then(() => db.write(`${id} task`)),
        { owner },
      );
      return owner;
    },
    { release: ({ db }) => db.write(`${id} released`) },
  );
  const receipt = ({ db, context }) =>
    runTask(context, `${id}.receipt`, signal =>
      nextTurn().then(() => db.write(`${id} receipt ${signal.aborted}`)),
    );
  return {
    wiring: wire()
      .factory(`${id}.mailer`, ['db', RunContext], (db, context) => ({ db, context }), { release: receipt })
      .scope(id, { input: 'input', wiring: job, output: 'job' }),
    needs: [id, `${id}.mailer`],
    act: inJob => void inJob(1, () => turns(delay)),
    check({ hasStarted, stored }) {
      if (!hasStarted) return;
      const own = stored.filter(row => row.startsWith(`${id} `));
      expect(own.filter(row => !row.includes('receipt'))).to.deep.equal([`${id} task`, `${id} released`]);
      expect(own).to.include(`${id} receipt true`);
    },
  };
}

/** It is built once, outside the async context of whoever asks, and is tried again after a failure. */
export function lazyService(id, { failures, isAsync, isAsked }) {
  const tenant = new AsyncLocalStorage();
  const seen = { attempts: 0, releases: 0, tenants: [] };
  let get;
  const open = () => {
    seen.tenants.push(tenant.getStore());
    if (seen.attempts++ < failures) throw new Error('refused');
    return { [Symbol.dispose]: () => seen.releases++ };
  };
  return {
    wiring: wire()
      .factory(`${id}.connection`, ['db'], isAsync ? async () => open() : open)
      .factory(id, [`${id}.connection`], connection => ({ connection })),
    needs: [lazy(id)],
    async act(given) {
      get = given;
      for (let n = 0; isAsked && n < failures; n++) await rejection(tenant.run('ada', get));
      if (isAsked) expect(await tenant.run('ada', get)).to.equal(await get());
    },
    async check({ hasStarted }) {
      if (!hasStarted) return;
      expect((await rejection(get())).message).to.contain('the services have been released');
      const attempts = isAsked ? failures + 1 : 0;
      expect(seen).to.deep.equal({
        attempts,
        releases: Number(isAsked),
        tenants: Array(attempts).fill(undefined),
      });
      tenant.disable();
    },
  };
}

/** The program's own release fails, or hangs until it has been named. */
export function hook(id, { outcome }, { named }) {
  const release = { fails: () => Promise.reject(new Error('flush failed')), hangs: () => named(id) }[outcome];
  let isBuilt = false;
  return {
    wiring: wire().factory(id, ['db'], () => ({ isBuilt: (isBuilt = true) }), { release }),
    needs: [id],
    fails: () => isBuilt,
    check({ stderr, ending }) {
      if (!isBuilt) return;
      const isWaitedFor = outcome === 'hangs' && ending === 'throws';
      expect(stderr).to.contain(
        isWaitedFor ? `Still waiting for the release of ${id},` : `Could not release ${id}:`,
      );
      if (isWaitedFor) expect(stderr).not.to.contain(`Could not release ${id}:`);
    },
  };
}
