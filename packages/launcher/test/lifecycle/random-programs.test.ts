import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { Container } from 'inversify';
import { EntryScript, launch, runTask, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import { casesOf } from '../../../../test/helpers/thorough.js';
import { nextTurn } from '../capture.js';
import * as someParts from './parts.js';
import { traffic } from './traffic.js';

const PARTS = { ...someParts, traffic };
const { aborted, listening, never } = PARTS;
const untilAbort = signal => sleep(600_000, 0, { signal });
const stopped = ({ stdout, signal }) => (stdout.write('stop me'), aborted(signal));

/** How main ends, and the code that this gives if nothing else goes wrong. */
const ENDINGS = {
  returns: [0, () => undefined],
  'returns a failure': [3, () => 3],
  throws: [1, () => Promise.reject(new Error('broken'))],
  'fails to start': [1, never],
  'has a task that fails': [
    1,
    context => (
      runTask(context, 'bad', () => Promise.reject(new Error('broken'))),
      aborted(context.signal).then(Object)
    ),
  ],
  'returns after a stop': [0, context => stopped(context).then(Object)],
  'is left at a stop': [143, ({ stdout }) => (stdout.write('stop me'), never())],
  'rejects with the abort': [143, context => stopped(context).then(() => untilAbort(context.signal))],
  'rejects with another abort': [
    1,
    context => stopped(context).then(() => untilAbort(AbortSignal.abort(new Error('too slow')))),
  ],
  'rejects with the abort and a failure': [
    1,
    context =>
      stopped(context).then(() =>
        Promise.reject(
          new AggregateError([context.signal.reason, new Error('lost')], '', {
            cause: context.signal.reason,
          }),
        ),
      ),
  ],
};
const NORMAL = ['returns', 'returns a failure'];

const part = (name, fields) => fc.record(fields).map(options => ({ name, options }));
const rarely = fc.integer({ min: 0, max: 5 }).map(n => n === 5);
const serverPart = isStuck =>
  part('server', { isStuck: fc.constant(isStuck), delay: fc.nat(4), handlerFails: rarely });
const QUICK = [
  part('call', { delay: fc.nat(8) }),
  part('lazyService', { failures: fc.nat(2), isAsync: fc.boolean(), isAsked: rarely.map(no => !no) }),
  part('unused', { kind: fc.constantFrom('decipher', 'gunzip', 'socket', 'reporter') }),
];
const sound = fc.oneof(
  ...QUICK,
  { weight: 2, arbitrary: serverPart(false) },
  {
    weight: 2,
    arbitrary: part('traffic', {
      isWrapped: fc.boolean(),
      hasHookAhead: fc.boolean(),
      hasLazy: fc.boolean(),
    }),
  },
  part('upload', { isPiped: fc.boolean() }),
  {
    weight: 3,
    arbitrary: part('pipeline', {
      stages: fc.array(fc.constantFrom('through', 'zip', 'child'), { maxLength: 3 }),
      isService: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
      rotation: fc.nat(4),
      rows: fc.constantFrom(0, 1, 500),
      sinkFails: rarely,
    }),
  },
  part('hook', { outcome: fc.constant('fails') }),
);

const endings = names => fc.constantFrom(...names);
const programs = fc.oneof(
  // No deadline can run out on these, however slow the machine is.
  {
    weight: 9,
    arbitrary: fc.record({
      parts: fc.array(sound, { minLength: 1, maxLength: 4 }),
      ending: endings(Object.keys(ENDINGS)),
      timeout: fc.constant(30_000),
    }),
  },
  // These have one part that is stuck, which a normal end would wait for.
  {
    weight: 1,
    arbitrary: fc.record({
      parts: fc.tuple(
        fc.oneof(...QUICK),
        fc.oneof(serverPart(true), part('hook', { outcome: fc.constant('hangs') })),
      ),
      ending: endings(Object.keys(ENDINGS).filter(name => !NORMAL.includes(name))),
      timeout: fc.constant(200),
    }),
  },
);

async function checkProgram({ parts: specs, ending, timeout }, finish, peer) {
  const [code, end] = ENDINGS[ending];
  const hasStarted = ending !== 'fails to start';
  const db = {
    rows: [],
    isOpen: true,
    write: (...rows) => db.rows.push(...(db.isOpen ? rows : ['after the close'])),
  };
  const named = id => run.waitForOutput(new RegExp(`release of ${id},`)).catch(never);
  const parts = specs.map(({ name, options }, index) =>
    PARTS[name](`${name}${index}`, options, { peer, named }),
  );

  const app = parts
    .reduce((all, { wiring }) => all.use(wiring), wire())
    .factory('db', [], () => db, { release: () => nextTurn().then(() => (db.isOpen = false)) })
    .factory(EntryScript, ['db', ...parts.flatMap(({ needs }) => needs)], (_, ...services) => {
      if (!hasStarted) throw new Error('broken');
      return {
        async main(_argv, context) {
          for (const { act, needs } of parts) await (all => act?.(all[0]))(services.splice(0, needs.length));
          return end(context);
        },
      };
    });
  const run = runEntry(
    launch(finish(app), EntryScript, { stopTimeout: timeout, releaseTimeout: 2 * timeout }),
  );
  run.waitForOutput(/stop me/).then(() => run.kill(), Object);
  const { exitCode, stderr } = await run;

  const releaseFails = parts.some(it => it.fails?.(hasStarted));
  expect(exitCode, stderr).to.equal(releaseFails && code !== 3 ? 1 : code);
  if (!releaseFails && code !== 1) expect(stderr).to.equal('');
  expect([db.isOpen, db.rows.includes('after the close')], stderr).to.deep.equal([false, false]);
  const late = [...stderr.matchAll(/^Could not release (\S+): its work in flight/gm)].map(([, name]) => name);
  expect(late, stderr).to.deep.equal(hasStarted ? parts.flatMap(({ blamed = [] }) => blamed) : []);

  const facts = { hasStarted, mainFailed: code !== 0, exitCode, stderr, ending, stored: db.rows };
  for (const { check } of parts) await check?.(facts);
}

describe('random programs', () => {
  let peer;
  before(async () => (peer = await listening(createServer())));
  after(() => peer.close().closeAllConnections());

  it('release only what is theirs, lose nothing, end in time and exit with a true code', () =>
    fc.assert(
      fc.asyncProperty(programs, async program => {
        await checkProgram(program, wiring => wiring, peer);
        await checkProgram(program, wiring => wiring.bindTo(new Container()), peer);
      }),
      {
        seed: 20261220,
        numRuns: casesOf(100),
        endOnFailure: true,
      },
    ));
});
