const refuse = () => {
  throw new Error('Do not look.');
};

/** Ways for a service to resist being looked at. Each keeps the properties of the object that it is given. */
export const DISGUISES = {
  none: service => service,
  // A promise, and Inversify, have to be able to ask for `then`.
  strict: service =>
    new Proxy(service, { get: (it, key) => (key in it || key === 'then' ? it[key] : refuse()) }),
  traps: service =>
    new Proxy(service, {
      has: refuse,
      ownKeys: refuse,
      getPrototypeOf: refuse,
      getOwnPropertyDescriptor: refuse,
    }),
  getters(service) {
    for (const key of [
      'pipe',
      'write',
      'listen',
      'writable',
      'destroyed',
      'updateSettings',
      Symbol.dispose,
    ]) {
      Object.defineProperty(service, key, { get: refuse, enumerable: true });
    }
    return service;
  },
  // As an RPC client or an automatic mock does.
  answersAll: service =>
    new Proxy(service, {
      get: (it, key) => (key in it || key === 'then' || typeof key === 'symbol' ? it[key] : refuse),
    }),
};
