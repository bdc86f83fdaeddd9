import { expect } from 'chai';
import { Container } from 'inversify';
import { launch, wire } from 'mainwire';
import { checkEntry } from 'mainwire/testing';

class Pool {
  close() {}
}
const adviceFor = async container =>
  (await checkEntry(launch(container, 'it'), { strict: true })).map(({ message }) => message.split('\n')[1]);

describe('a warning gives every step of its fix', () => {
  it('for a transient service that has no hook', async () => {
    const [advice] = await adviceFor(wire().class('it', Pool, [], { scope: 'transient' }));
    expect(advice).to.match(/^Remove its { scope: 'transient' }\. Pass { release: it => it\.close\(\) }/);
  });

  it("for a parent's service that has no hook", async () => {
    const parent = new Container({ defaultScope: 'Singleton' });
    parent.bind('it').to(Pool);
    const [advice] = await adviceFor(new Container({ parent }));
    expect(advice).to.contain('Put @preDestroy() on close(). Then pass { releaseParents: true }');
  });

  it('for a class of a wiring whose dependencies are not listed', async () => {
    class Users {
      constructor(readonly db) {}
    }
    expect(await adviceFor(wire().class('it', Users))).to.deep.equal([
      'List its dependencies, or give the parameters defaults.',
    ]);
  });
});
