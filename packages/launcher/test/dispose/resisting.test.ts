import { expect } from 'chai';
import { Container, inject, injectable } from 'inversify';
import { EntryScript, launch, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import sinon from 'sinon';
import { runScript, specifierOf } from '../../../../test/helpers/sandbox.js';
import { bindMain } from '../capture.js';
import { DISGUISES } from '../hostile.js';

const KINDS = { 'a wiring': wiring => wiring, 'a container': wiring => wiring.bindTo(new Container()) };

describe('a service that resists being looked at', () => {
  for (const [kind, finish] of Object.entries({
    'a wiring': '',
    'a container': '.bindTo(new Container())',
  })) {
    it(`does not disturb a run, if it is an envalid config in ${kind}`, async () => {
      const result =
        await runScript(`import { cleanEnv, port } from ${specifierOf('envalid')}; import { Container } from 'inversify';
        export default launch(wire()
          .factory('db', [], () => ({}), { release: () => console.log('released') })
          .factory('config', ['db'], () => cleanEnv({ PORT: '80' }, { PORT: port() }))
          .factory('main', ['config'], ({ PORT }) => ({ main: () => console.log(PORT) }))${finish}, 'main');`);
      expect(result).to.include({ code: 0, stdout: '80\nreleased\n', stderr: '' });
    });
  }

  for (const [name, disguise] of Object.entries(DISGUISES)) {
    it(`may be the Main, or be resolved before the run: ${name}`, async () => {
      const result = await runScript(`import { Container } from 'inversify';
        const refuse = () => { throw new Error('Do not look.'); };
        const disguise = Object.values({ ${String(disguise).startsWith('getters') ? disguise : `it: ${disguise}`} })[0];
        const container = new Container({ defaultScope: 'Singleton' });
        container.bind('early').toDynamicValue(() => disguise({ [Symbol.asyncDispose]: () => console.log('released') }));
        container.bind('main').toDynamicValue(() => disguise({ main: () => 3 }));
        container.get('early');
        export default launch(container, 'main');`);
      expect(result).to.include({ code: 3, stdout: 'released\n', stderr: '' });
    });
  }

  it('may refuse even `then`, or be revoked, in a wiring', async () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const main = new Proxy({ main: () => 3 }, { get: (it, key) => it[key] ?? expect.fail(String(key)) });
    const app = wire()
      .value('a', proxy)
      .factory('b', ['a'], () => proxy)
      .factory(EntryScript, ['b'], () => main);
    expect(await runEntry(launch(app))).to.include({ exitCode: 3, stderr: '' });
  });
});

describe('a value with a `then`', () => {
  for (const [kind, make] of Object.entries(KINDS)) {
    it(`is injected as it is, in ${kind}`, async () => {
      for (const value of [Promise.resolve(1), { then: sinon.spy() }]) {
        let seen;
        const app = wire()
          .value('it', value)
          .alias('alias', 'it')
          .factory(EntryScript, ['it', 'alias'], (...all) => ({ main: () => void (seen = all) }));
        expect(await runEntry(launch(make(app)))).to.include({ exitCode: 0, stderr: '' });
        expect(seen).to.have.ordered.members([value, value]);

        const fake = { then: sinon.spy() };
        await runEntry(launch(make(app)), { overrides: wire().value('it', fake) });
        expect(seen).to.have.ordered.members([fake, fake]);
      }
    });
  }

  it("is not run, if it is a query of knex's", async () => {
    const { stdout } = await runScript(`import knex from ${specifierOf('knex')};
      export default launch(wire().value('notes', knex({ client: 'pg' })('notes'))
        .factory('main', ['notes'], notes => ({ main: () => console.log(notes.where({ id: 1 }).toString()) })), 'main');`);
    expect(stdout).to.equal('select * from "notes" where "id" = 1\n');
  });

  it('is the instance of a class, but the result of a factory', async () => {
    class Query {
      then(resolve) {
        resolve('rows');
      }
    }
    const app = wire()
      .class(Query)
      .factory('rows', [], () => new Query());
    const { all } = await launch(
      app.factory(EntryScript, [Query, 'rows'], (...all) => ({ all, main() {} })),
    ).getOriginal();
    expect([all[0] instanceof Query, all[1]]).to.deep.equal([true, 'rows']);
  });

  it('gives way to a rebind after bindTo', async () => {
    const container = wire()
      .value('it', Promise.resolve(1))
      .factory(EntryScript, ['it'], it => ({ main: () => it }))
      .bindTo(new Container());
    container.rebind('it').toConstantValue(2);
    expect(await launch(container).main([])).to.equal(2);
  });

  it('reaches every kind of dependent of a container as the fake that it is', async () => {
    @injectable()
    class Notes {
      @inject('db') property;
      constructor(@inject('db') readonly argument) {}
    }
    const container = new Container();
    container.bind('db').toConstantValue('real');
    container.bind(Notes).toSelf();
    container
      .bind('looked up')
      .toDynamicValue(context => [context.get('db'), ...context.getAll('db'), container.get('db')]);
    let seen;
    bindMain(
      container,
      [Notes, 'looked up'],
      (notes, rest) => void (seen = [notes.argument, notes.property, ...rest]),
    );

    const fake = { then: sinon.spy() };
    expect(await runEntry(launch(container), { overrides: wire().value('db', fake) })).to.include({
      exitCode: 0,
    });
    expect(seen).to.have.ordered.members(Array(5).fill(fake));
  });
});
