/** The source of a launched program with one service, which says on stderr when it is released. */
export function program(main, { options = '{}', release = '', open = '', before = '' } = {}) {
  return `
    const sleep = ms => new Promise(go => setTimeout(go, ms));
    const never = () => new Promise(() => {});
    const hang = () => sleep(600_000);
    ${before}
    const app = wire()
      .factory('db', [RunContext], async context => { ${open}; return {}; }, {
        release: async () => { ${release}; console.error('released'); },
      })
      .factory(EntryScript, ['db'], () => ({ async main(argv, context) { ${main} } }));
    export default launch(app, EntryScript, ${options});`;
}
