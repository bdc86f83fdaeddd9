import { expect } from 'chai';
import { launch } from 'mainwire';
import { checkEntry } from 'mainwire/testing';
import { loadVersion } from '../versions.js';

// The check gives each constraint a request of its own making, so it is held to what Inversify itself resolves.
for (const version of ['6.0', '6.2']) {
  const { create, decorate, inject, injectable, multiInject, named, optional, tagged, unmanaged, ...rest } =
    await loadVersion(version);

  const classWith = (...decorators) => {
    class App {
      constructor(readonly given) {}
      main() {}
    }
    for (const decorator of decorators) decorate(decorator, App, 0);
    decorate(injectable(), App);
    return App;
  };
  const verdictsOf = async (container, id) => {
    const resolves = await container.getAsync(id).then(Boolean, () => false);
    return { resolves, passes: (await checkEntry(launch(container, id))).length === 0 };
  };

  describe(`the check, on Inversify ${version}`, () => {
    const Lazy = rest.LazyServiceIdentifier ?? rest.LazyServiceIdentifer;
    const REQUESTS = {
      plain: () => [inject('db')],
      lazy: () => [inject(new Lazy(() => 'db'))],
      named: () => [inject('db'), named('primary')],
      tagged: () => [inject('db'), tagged('region', 'eu')],
      multiple: () => [multiInject('db')],
    };

    for (const [name, constraint] of Object.entries({
      hasTag: ({ target }) => target.hasTag('region'),
      matchesTag: ({ target }) => target.matchesTag('region')('eu'),
      isNamed: ({ target }) => target.isNamed(),
      getNamedTag: ({ target }) => target.getNamedTag()?.value === 'primary',
      isTagged: ({ target }) => target.isTagged(),
      getCustomTags: ({ target }) => target.getCustomTags()?.[0].value === 'eu',
      isArray: ({ target }) => target.isArray(),
      isOptional: ({ target }) => !target.isOptional() && !target.isNamed(),
    })) {
      it(`agrees with Inversify on a constraint that calls ${name}`, async () => {
        const outcomes = new Set();
        for (const [kind, decorators] of Object.entries(REQUESTS)) {
          const container = create();
          container.bind('app').to(classWith(...decorators()));
          container.bind('db').toConstantValue(1).when(constraint);
          // A second candidate, because Inversify 6.0 does not ask the constraint of an only one.
          container.bind('db').toConstantValue(2).whenTargetNamed('other');
          const { resolves, passes } = await verdictsOf(container, 'app');
          if (kind !== 'multiple' || resolves) expect(passes, kind).to.equal(resolves);
          outcomes.add(resolves);
        }
        expect([...outcomes]).to.have.members([true, false]);
      });
    }

    it('needs no binding for an optional or an unmanaged parameter', async () => {
      for (const decorators of [[inject('db'), optional()], [unmanaged()]]) {
        const container = create();
        container.bind('app').to(classWith(...decorators));
        expect(await verdictsOf(container, 'app')).to.deep.equal({ resolves: true, passes: true });
      }
    });

    it('follows a class that is bound automatically', async () => {
      const App = classWith(inject('db'));
      const container = create({ autobind: true });
      expect((await checkEntry(launch(container, App))).map(({ path }) => path)).to.deep.equal([
        ['App', 'db'],
      ]);
      container.bind('db').toConstantValue(1);
      expect(await verdictsOf(container, App)).to.deep.equal({ resolves: true, passes: true });
      const { resolves, passes } = await verdictsOf(
        container,
        class Undecorated {
          main() {}
        },
      );
      expect(passes).to.equal(resolves);
    });
  });
}
