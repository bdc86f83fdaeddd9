import { expect } from 'chai';
import { Container, ContainerModule } from 'inversify';
import { launch, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import sinon from 'sinon';
import { lines } from '../../../../test/helpers/process.js';
import { runScript } from '../../../../test/helpers/sandbox.js';
import { bindMain, nextTurn } from '../capture.js';

describe('a container that changes during a run', () => {
  const BIND_QUEUE = "toDynamicValue(context => context.get('db') && service('queue'))";
  for (const [promise, order, main, setUp = ''] of [
    [
      'a rebind of what has been planned',
      'queue db',
      `c.get('queue'); c.rebind('queue').${BIND_QUEUE}; c.get('queue')`,
      "c.bind('queue').toConstantValue(1)",
    ],
    [
      'a module that is loaded',
      'queue db',
      `c.getAll('queue'); c.load(new ContainerModule(({ bind }) => void bind('queue').${BIND_QUEUE})); c.getAll('queue')`,
    ],
    [
      'what a child resolves first',
      'queue db',
      `c.bind('queue').${BIND_QUEUE}; new Container({ parent: c }).get('queue')`,
    ],
    [
      "late lookups through the context of a binding's activation",
      'queue db',
      "c.get('queue').db()",
      "c.bind('queue').toDynamicValue(() => service('queue')).onActivation((context, it) => Object.assign(it, { db: () => context.get('db') }))",
    ],
    [
      "late lookups through the context of a container's activation",
      'queue db',
      "c.onActivation('queue', (context, it) => Object.assign(it, { db: () => context.get('db') })); c.get('queue').db()",
      "c.bind('queue').toDynamicValue(() => service('queue'))",
    ],
    [
      'what was injected, not what is bound now',
      'new queue',
      `c.get('queue'); c.rebind('db').toDynamicValue(() => service('new')); c.get('db')`,
      "c.bind('queue').toResolvedValue(() => service('queue'), ['db'])",
    ],
    [
      'what restore() has dropped, and what was built after it',
      'db queue db',
      `c.snapshot(); c.bind('queue').${BIND_QUEUE}; c.get('queue'); c.restore(); c.get('db')`,
    ],
    [
      'what restore() has kept',
      'queue db',
      `c.get('db'); c.snapshot(); c.restore(); c.bind('queue').${BIND_QUEUE}; c.get('queue')`,
    ],
    [
      'what was unbound and restored, with its hook called once',
      'hook db',
      "c.get('queue'); c.snapshot(); c.unbind('queue'); c.unbind('db'); c.restore()",
      `c.bind('queue').${BIND_QUEUE}.onDeactivation(() => console.log('hook'))`,
    ],
    [
      'nothing that was unloaded',
      'db',
      "c.load(m); c.get('queue'); c.unload(m)",
      `const m = new ContainerModule(({ bind }) => void bind('queue').${BIND_QUEUE})`,
    ],
  ]) {
    it(`releases in order ${promise}`, async () => {
      const { code, stdout, stderr } =
        await runScript(`import { Container, ContainerModule } from 'inversify';
        const service = name => ({ [Symbol.dispose]: () => console.log(name) });
        const c = new Container({ defaultScope: 'Singleton' });
        c.bind('db').toDynamicValue(() => service('db'));
        c.bind('main').toConstantValue({ main() { ${main}; } });
        ${setUp};
        export default launch(c, 'main');`);
      expect([code, lines(stdout).join(' '), stderr]).to.deep.equal([0, order, '']);
    });
  }
});

describe('runEntry, on a container that is used in full', () => {
  const overrides = wire().value('db', 'fake');
  let open, root, container;
  beforeEach(() => {
    open = sinon.stub().returns('real');
    root = new Container({ defaultScope: 'Singleton' });
    root.bind('db').toDynamicValue(open);
    root.bind('notes').toResolvedValue(db => ({ db }), ['db']);
    container = new Container({ parent: root, defaultScope: 'Singleton' });
  });

  async function during(work) {
    let result;
    const bin = launch(bindMain(container, [], async () => void (result = await work())));
    expect(await runEntry(bin, { overrides })).to.include({ exitCode: 0, stderr: '' });
    return result;
  }

  it('gives the fake to a new child, an older child, a grandchild and the parent', async () => {
    const older = new Container({ parent: container, defaultScope: 'Singleton' });
    older.bind('own').toResolvedValue(db => ({ db }), ['db']);
    const own = older.get('own');
    open.resetHistory();

    const seen = await during(() => [
      new Container({ parent: container }).get('notes').db,
      older.get('own').db,
      new Container({ parent: older }).get('db'),
      root.get('notes').db,
      root.get('notes') === container.get('notes'),
    ]);
    expect([seen, open.called]).to.deep.equal([['fake', 'fake', 'fake', 'fake', true], false]);
    expect([older.get('own') === own, older.get('db')]).to.deep.equal([true, 'real']);
  });

  it('lets a child wrap what its parent binds under the same id', async () => {
    container.bind('notes').toDynamicValue(() => ({ inner: root.get('notes') }));
    expect(await during(() => container.get('notes'))).to.deep.equal({ inner: { db: 'fake' } });
  });

  it('sends every method to the copy, and leaves the original as it was', async () => {
    const [activated, deactivated] = [sinon.spy((_, it) => it), sinon.spy()];
    const module = new ContainerModule(({ bind, onActivation }) => {
      bind('plugin').toConstantValue(1);
      onActivation('notes', () => 'from the module');
    });
    container.load(module);
    container.bind('kept').toConstantValue(1);
    const methods = Object.getOwnPropertyDescriptors(Container.prototype);

    const seen = await during(async () => {
      container.unload(module);
      container.bind('new').toDynamicValue(() => ({}));
      (await container.rebindAsync('kept')).toConstantValue(2);
      root.onActivation('notes', activated);
      container.onDeactivation('new', deactivated);
      container.snapshot();
      container.unbindAll();
      container.restore();
      const { db } = container.get('notes');
      return [
        container.isBound('plugin'),
        container.get('new') === container.get('new'),
        container.get('kept'),
        db,
      ];
    });
    expect([seen, activated.callCount, deactivated.callCount]).to.deep.equal([
      [false, true, 2, 'fake'],
      1,
      1,
    ]);

    expect([container.isBound('new'), container.get('kept'), container.get('plugin')]).to.deep.equal([
      false,
      1,
      1,
    ]);
    expect([container.get('notes'), activated.callCount]).to.deep.equal(['from the module', 1]);
    expect(Object.getOwnPropertyDescriptors(Container.prototype)).to.deep.equal(methods);
  });

  it('keeps concurrent runs apart in a child that they share, and leaves an unrelated container alone', async () => {
    const shared = new Container({ parent: container });
    const unrelated = new Container();
    bindMain(container, [], async () => {
      unrelated.bind('seen').toConstantValue(shared.get('db'));
      await nextTurn();
      return shared.get('notes').db;
    });
    const runs = [1, 2].map(n => runEntry(launch(container), { overrides: wire().value('db', n) }));
    expect((await Promise.all(runs)).map(({ exitCode }) => exitCode)).to.deep.equal([1, 2]);
    expect(unrelated.getAll('seen')).to.have.members([1, 2]);
  });

  it('works on a subclass that binds in its constructor', async () => {
    container = new (class extends Container {
      constructor() {
        super({ parent: root });
        this.bind('once').toService('db');
      }
    })();
    expect(await during(() => container.get('once'))).to.equal('fake');
  });
});
