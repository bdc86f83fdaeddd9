import { expect } from 'chai';
import { Container, inject, injectable, named, tagged } from 'inversify';
import { EntryScript, identifier, launch, wire } from 'mainwire';
import { checkEntry, runEntry } from 'mainwire/testing';
import sinon from 'sinon';
import { runScript } from '../../../../test/helpers/sandbox.js';
import { bindMain, nextTurn } from '../capture.js';

const headlines = stderr => stderr.match(/^\S.*/gm);

for (const [kind, finish] of Object.entries({ 'a wiring': '', 'a container': '.bindTo(new Container())' })) {
  const run = (services, needs, options = '{}') =>
    runScript(`import { Container } from 'inversify';
      const sleep = ms => new Promise(go => setTimeout(go, ms));
      export default launch(wire().factory('lock', [], () => ({}), { release: () => console.error('lock released') })
        ${services}.factory('main', ${JSON.stringify(['lock', ...needs])}, () => ({ main() {} }))${finish}, 'main', ${options});`);
  const DB =
    ".factory('db', [], async () => { throw new Error('wrong password'); }).factory('notes', ['db'], Object)";

  describe(`a failed start of ${kind}`, () => {
    it('waits stopTimeout for a sibling that is still connecting, names it, releases and exits 1', async () => {
      const queue = ".factory('queue', [], () => new Promise(() => setInterval(() => {}, 500)))";
      const { code, stderr } = await run(DB + queue, ['queue', 'notes'], '{ stopTimeout: 50 }');
      expect([code, headlines(stderr)]).to.deep.equal([
        1,
        [
          'Could not open db: Error: wrong password',
          'Start-up did not finish (still opening: queue) within the stopTimeout of 50 ms.',
          'lock released',
        ],
      ]);
    });

    it('does not wait for a sibling that can never finish', async () => {
      const { code, stderr } = await run(
        `${DB}.factory('queue', [], () => new Promise(() => {}))`,
        ['queue', 'db'],
        '{ stopTimeout: 600_000 }',
      );
      expect([code, headlines(stderr)[1]]).to.deep.equal([
        1,
        'Start-up did not finish (still opening: queue), and the event loop has nothing left to do.',
      ]);
    });

    it('prints every failure with its service', async () => {
      const cache = ".factory('cache', [], async () => { await sleep(20); throw new Error('refused'); })";
      const { code, stderr } = await run(DB + cache, ['cache', 'notes']);
      expect([code, headlines(stderr)]).to.deep.equal([
        1,
        ['Could not open db: Error: wrong password', 'Could not open cache: Error: refused', 'lock released'],
      ]);
    });

    it('gives onError and runEntry the values that were thrown', async () => {
      const [first, second, onError] = [new Error('first'), 'second', sinon.spy()];
      const app = wire()
        .factory('a', [], () => Promise.reject(first))
        .factory('b', [], () => nextTurn().then(() => Promise.reject(second)))
        .factory('main', ['b', 'a'], Object);
      const { error, stderr } = await runEntry(
        launch(finish ? app.bindTo(new Container()) : app, 'main', { onError }),
      );
      expect([error, ...onError.args.flat(), stderr]).to.have.ordered.members([first, first, second, '']);
    });
  });
}

describe('a failed start of a container', () => {
  const fail = () => {
    throw new Error('no');
  };
  @injectable()
  class Broken {
    constructor() {
      fail();
    }
  }

  for (const [how, bind] of Object.entries({
    'a constructor': to => to.to(Broken),
    "a singleton's constructor": to => to.to(Broken).inSingletonScope(),
    'a dynamic value': to => to.toDynamicValue(fail),
    'an async transient': to => to.toDynamicValue(async () => fail()),
    'an activation': to => to.toConstantValue(1).onActivation(fail),
  })) {
    it(`names the service, not those above it, for ${how}`, async () => {
      const container = bindMain(new Container(), ['notes']);
      container
        .bind('notes')
        .toDynamicValue(context => context.getAsync('db'))
        .inSingletonScope();
      bind(container.bind('db'));
      expect(headlines((await runEntry(launch(container))).stderr)).to.deep.equal([
        'Could not open db: Error: no',
      ]);
    });
  }

  it('does not count a failure that a service has caught', async () => {
    const container = bindMain(new Container(), ['cache']);
    container.bind('redis').toDynamicValue(async () => fail());
    container.bind('cache').toDynamicValue(context => context.getAsync('redis').catch(() => new Map()));
    expect(await runEntry(launch(container))).to.include({ exitCode: 0, stderr: '' });
  });

  it('says "Cannot start" without a stack, and keeps the error of Inversify as its cause', async () => {
    const { stderr, error } = await runEntry(launch(bindMain(new Container(), ['db'])));
    expect(stderr).to.equal(
      'Cannot start: nothing is bound to "db".\n  EntryScript → db\nBind it with container.bind().\n',
    );
    expect(error.cause.message).to.contain('No bindings found');
    expect((await runEntry(launch(wire().value('a', 1), 'a'))).stderr).to.match(
      /^Cannot start: .*\nGive it one.*\n$/,
    );
  });

  it('shows a mistyped name', async () => {
    const { stderr } = await runScript(`import { Container } from 'inversify';
      const container = new Container();
      container.bind('db').toConstantValue(1).whenNamed('primary');
      container.bind('db').toConstantValue(2).whenNamed(Symbol('replica'));
      container.bind('db').toConstantValue(3).whenTagged('region', 'eu');
      container.bind('main').toResolvedValue(Object, [{ serviceIdentifier: 'db', name: 'primray' }]);
      export default launch(container, 'main');`);
    expect(stderr).to.equal(
      'Cannot start: no binding of "db" fits the name "primray".\n  main → db\n' +
        'Compare the request with the .when…() of its bindings.\n',
    );
  });
});

describe('checkEntry and a run agree', () => {
  const verdicts = async container => {
    const problems = await checkEntry(launch(container));
    const { exitCode } = await runEntry(launch(container));
    expect(exitCode).to.equal(problems.length > 0 ? 1 : 0);
    return problems.map(({ kind, path }) => `${kind}: ${path.join(' ')}`);
  };

  it('that autobind cannot build an identifier, and the check binds nothing in a parent', async () => {
    class Auto {}
    const parent = new Container({ autobind: true });
    expect(
      await verdicts(bindMain(new Container({ parent }), [Auto, identifier().named('db')])),
    ).to.deep.equal(['missing: EntryScript db']);
    expect(parent.isCurrentBound(Auto)).to.equal(false);
  });

  it('on a constraint that holds on one path and not on the other', async () => {
    for (const order of [
      ['a', 'b'],
      ['b', 'a'],
    ]) {
      const container = bindMain(new Container(), order);
      for (const id of order) container.bind(id).toResolvedValue(Object, ['notes']);
      container.bind('notes').toResolvedValue(Object, ['db']);
      container.bind('db').toConstantValue(1).whenAnyAncestorIs('a');
      expect(await verdicts(container)).to.deep.equal(['missing: EntryScript b notes db']);
    }
  });

  it("on a constraint about the parent's name or tag", async () => {
    @injectable()
    class Tool {
      constructor(
        @inject('notes') @named('new') readonly a,
        @inject('notes') @named('new') @tagged('old', true) readonly b,
      ) {}
      main() {}
    }
    const container = new Container();
    container.bind(EntryScript).to(Tool);
    container.bind('notes').toResolvedValue(Object, ['db']);
    container.bind('db').toConstantValue(1).whenNoParentTagged('old', true);
    expect(await verdicts(container)).to.deep.equal(['missing: EntryScript notes db']);
  });

  describe('on a long chain', () => {
    const chain = (length, needs = [`s${length - 1}`]) =>
      Array.from({ length }).reduce(
        (all, _, n) => all.factory(`s${n}`, n === 0 ? [] : [`s${n - 1}`], Object),
        wire().factory(EntryScript, needs, () => ({ main() {} })),
      );

    for (const [kind, make] of Object.entries({
      'a wiring': it => it,
      'a container': it => it.bindTo(new Container()),
    })) {
      it(`of ${kind}: it is refused in a few lines from where Inversify cannot resolve it`, async () => {
        expect(await verdicts(make(chain(500)))).to.deep.equal([]);
        expect(await verdicts(make(chain(600, ['s300', 's599'])))).to.deep.equal([]);
        expect(await verdicts(make(chain(501)))).to.have.lengthOf(1);
        expect((await runEntry(launch(make(chain(600))))).stderr).to.equal(
          'Cannot start: a chain of dependencies is more than 500 deep, which Inversify cannot resolve.\n' +
            '  EntryScript → s599 → s598 → s597 → (493 more) → s103 → s102 → s101 → s100\nShorten the chain.\n',
        );
      });
    }
  });
});
