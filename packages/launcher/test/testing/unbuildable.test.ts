// Random containers hold the check's verdict to Inversify's. These tests are about what it then says.
import { expect } from 'chai';
import { launch, lazy, open } from 'mainwire';
import { checkEntry } from 'mainwire/testing';
import { rejection } from '../capture.js';
import { loadVersions } from '../versions.js';

for (const inversify of await loadVersions()) {
  const { version, major, create, classOf, decorate, decorateMember, inject, injectable } = inversify;
  const messagesOf = async (container, id, options?) =>
    (await checkEntry(launch(container, id, options), { strict: true })).map(({ message }) => message);
  const expectRefusal = async (container, id, words) => {
    const [problem, ...others] = await checkEntry(launch(container, id));
    expect([problem?.kind, others]).to.deep.equal(['missing', []]);
    expect(problem.message).to.contain(words);
    await rejection(container.getAsync(id));
  };
  const withTypes = (type, types, scope?) => {
    Reflect.defineMetadata('design:paramtypes', types, type);
    decorate(injectable(scope), type);
    return type;
  };

  describe(`the check, on Inversify ${version},`, () => {
    const needsInterface = () => {
      class Users {
        constructor(
          readonly db,
          readonly log,
        ) {}
      }
      decorate(inject('db'), Users, 0);
      return withTypes(Users, [Object, Object]);
    };

    it('says that a parameter of an interface type has no @inject, and so does a start', async () => {
      const Users = needsInterface();
      // Later versions throw as such a class is bound.
      const container = create({ autobind: major > 6 });
      if (major === 6) container.bind(Users).toSelf();
      container.bind('db').toConstantValue(1);
      const words =
        'parameter 2 of Users has no @inject(). A type that is no class of yours, such as an interface,';
      await expectRefusal(container, Users, words);
      expect((await rejection(launch(container, Users).getOriginal())).message).to.contain(words);
    });

    it('says that an id is undefined', async () => {
      const Lazy = inversify.LazyServiceIdentifier ?? inversify.LazyServiceIdentifer;
      const container = create();
      container.bind('app').to(classOf([new Lazy(() => undefined)]));
      await expectRefusal(container, 'app', 'the id of a dependency of Service is undefined');
    });

    it('says that a constraint throws', async () => {
      const container = create();
      container
        .bind('app')
        .toConstantValue(1)
        .when(request => (request.getAncestor?.() ?? request.parentRequest).serviceIdentifier === 'other');
      await expectRefusal(container, 'app', 'a constraint of "app" throws');
    });

    it('passes what looks like a cycle, where Inversify lets a constraint end it', async () => {
      const container = create();
      container.bind('node').to(classOf(['next']));
      container.bind('next').to(classOf(['end']));
      container
        .bind('end')
        .to(classOf(['node']))
        .when(request => depthOf(request) < 3);
      container
        .bind('end')
        .toConstantValue(1)
        .when(request => depthOf(request) >= 3);
      const resolves = await container.getAsync('node').then(Boolean, () => false);
      const kinds = (await checkEntry(launch(container, 'node'))).map(({ kind }) => kind);
      expect([resolves, kinds]).to.deep.equal(version === '7.0' ? [false, ['cycle']] : [true, []]);
    });

    for (const [place, options] of Object.entries({
      'the container': {},
      'a parent': { parent: { autobind: true } },
      'a parent, as a singleton': { parent: { autobind: true, defaultScope: 'Singleton' } },
    })) {
      it(`warns exactly when a class is not released that ${place} may autobind`, async () => {
        for (const [defaultScope, ownScope] of [
          ['Singleton'],
          ['Transient', 'Singleton'],
          ['Singleton', 'Transient'],
        ]) {
          let isReleased = false;
          class Db {
            [Symbol.dispose]() {
              isReleased = true;
            }
          }
          const App = classOf([withTypes(Db, [], ownScope)], { main() {} });
          const container = create({
            autobind: true,
            defaultScope,
            parent: options.parent && create(options.parent),
          });
          container.bind('app').to(App);
          const warnings = await messagesOf(container, 'app');
          await (await open(container, { app: 'app' })).close();
          expect(warnings, `${defaultScope} ${ownScope}`).to.have.lengthOf(isReleased ? 0 : 1);
        }
      });
    }

    if (major > 6) return;

    it('says that a transient has a hook', async () => {
      const Db = classOf([], { close() {} });
      decorateMember(inversify.preDestroy(), Db, 'close');
      const container = create();
      container.bind('db').to(Db);
      container.bind('pool').to(classOf([])).onDeactivation(String);
      await expectRefusal(
        container,
        'db',
        '"db" has @preDestroy, which Inversify 6 allows only on a singleton',
      );
      await expectRefusal(container, 'pool', '"pool" has onDeactivation');
    });

    it('says that a binding is unfinished, null or undefined', async () => {
      const container = create();
      container.bind('half');
      container.bind('null').toConstantValue(null);
      container.bind('undefined').to(undefined);
      await expectRefusal(container, 'half', 'the binding of "half" is not finished');
      await expectRefusal(container, 'null', '"null" is bound to null');
      await expectRefusal(container, 'undefined', 'is bound to no class or function');
    });

    it('says that a class injects less than its base', async () => {
      class Heir extends classOf(['a', 'b']) {}
      decorate(inject('a'), Heir, 0);
      const container = create();
      container.bind('heir').to(withTypes(Heir, []));
      await expectRefusal(container, 'heir', 'Heir has fewer injected dependencies than its base class');
    });

    it('passes a singleton that is built, though what it needed is unbound', async () => {
      const container = create();
      container.bind('settings').toConstantValue(1);
      container
        .bind('db')
        .to(classOf(['settings']))
        .inSingletonScope();
      const db = container.get('db');
      container.unbind('settings');
      expect([await checkEntry(launch(container, 'db')), container.get('db')]).to.deep.equal([[], db]);
    });

    if (version === '6.0') {
      it('names the class or the base that has no @injectable', async () => {
        class Emitter {}
        const container = create();
        container.bind('base').to(Emitter);
        container.bind('heir').to(withTypes(class Bus extends Emitter {}, []));
        await expectRefusal(container, 'base', 'Emitter has no @injectable()');
        await expectRefusal(container, 'heir', 'Bus extends Emitter, which has no @injectable()');
      });
    } else {
      it('warns that autobind gives an empty object for an interface', async () => {
        const Users = needsInterface();
        const container = create({ autobind: true });
        container.bind('db').toConstantValue(1);
        expect(container.get(Users).log).to.deep.equal({});
        expect((await messagesOf(container, Users)).join()).to.contain(
          'for a parameter of "Users" that has no @inject()',
        );
      });
    }
  });

  describe(`a start that has a lazy id, on Inversify ${version},`, () => {
    it('goes ahead where a constraint will fit only later', async () => {
      let isReady = false;
      const container = create();
      container
        .bind('db')
        .toConstantValue('the db')
        .when(() => isReady);
      const { services, close } = await open(container, { db: lazy('db') });
      isReady = true;
      expect(await services.db()).to.equal('the db');
      await close();
    });

    it('goes ahead where one service binds what the next one needs', async () => {
      const container = create();
      container.bind('later').toConstantValue(1);
      container.bind('plugins').toDynamicValue(() => void container.bind('db').toConstantValue('the db'));
      const { services, close } = await open(container, {
        plugins: 'plugins',
        db: 'db',
        later: lazy('later'),
      });
      expect(services.db).to.equal('the db');
      await close();
    });
  });
}

function depthOf(request) {
  const parent = request.getAncestor ? request.getAncestor() : request.parentRequest;
  return parent ? depthOf(parent) + 1 : 0;
}
