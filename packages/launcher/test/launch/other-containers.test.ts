import 'reflect-metadata';
import { asFunction, createContainer } from 'awilix';
import { expect } from 'chai';
import { launch, wire } from 'mainwire';
import { checkEntry, runEntry } from 'mainwire/testing';
import { container as tsyringe, Lifecycle } from 'tsyringe';
import { createInjector } from 'typed-inject';
import { compile, COMPILERS } from '../../../../test/helpers/compile.js';
import { rejection } from '../capture.js';

const KINDS = {
  tsyringe: Db =>
    tsyringe
      .createChildContainer()
      .register('db', Db, { lifecycle: Lifecycle.Singleton })
      .register('main', { useFactory: container => mainOf(container.resolve('db')) }),
  Awilix: Db =>
    createContainer().register({
      db: asFunction(() => new Db())
        .singleton()
        .disposer(db => db.dispose()),
      main: asFunction(({ db }) => mainOf(db)),
    }),
  'typed-inject': Db =>
    createInjector()
      .provideClass('db', Db)
      .provideFactory(
        'main',
        Object.assign(db => mainOf(db), { inject: ['db'] }),
      ),
};
const mainOf = db => ({ main: () => db.code });

for (const [kind, containerOf] of Object.entries(KINDS)) {
  describe(`a container of ${kind}`, () => {
    let disposals;
    class Db {
      code = 3;
      dispose() {
        disposals++;
      }
    }
    beforeEach(() => (disposals = 0));

    it('runs, and disposes of all that it has built', async () => {
      expect(await runEntry(launch(containerOf(Db), 'main'))).to.include({ exitCode: 3, stderr: '' });
      expect(disposals).to.equal(1);
    });

    it('names an id that it lacks', async () => {
      const { exitCode, stderr } = await runEntry(launch(containerOf(Db), 'mian'));
      expect([exitCode, stderr.includes('mian')]).to.deep.equal([1, true]);
    });

    it('cannot be checked or overridden, and says so', async () => {
      const bin = launch(containerOf(Db), 'main');
      for (const attempt of [
        () => checkEntry(bin),
        () => runEntry(bin, { overrides: wire().value('db', 1) }),
      ])
        expect((await rejection(attempt())).message).to.contain('cannot see into');
    });
  });
}

describe('the types of launch', () => {
  it('accept the other containers, and Inversify 6 and 7', async () => {
    const names = ['awilix', 'tsyringe', 'typed-inject', 'inversify-6', 'inversify-6.0', 'inversify-7'];
    const links = names.map(name => [
      `node_modules/${name}`,
      { link: `${import.meta.dirname}/../../node_modules/${name}` },
    ]);
    const messages = await compile(COMPILERS[6], {
      ...Object.fromEntries(links),
      'bin.ts': `import { createContainer } from 'awilix'; import { container } from 'tsyringe'; import { createInjector } from 'typed-inject';
        import { Container as Six } from 'inversify-6'; import { Container as First } from 'inversify-6.0'; import { Container as Seven } from 'inversify-7';
        import { launch, wire } from 'mainwire';
        class Tool { main() {} }
        launch(createContainer<{ main: Tool }>(), 'main'); launch(container, Tool);
        launch(createInjector().provideClass('main', Tool), 'main');
        launch(wire().bindTo(new Six()), Tool, { releaseParents: true }); launch(wire().bindTo(new First()), 'main'); launch(new Seven());`,
    });
    expect(messages['bin.ts'] ?? '').to.equal('');
  });
});
