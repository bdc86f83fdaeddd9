// The package is held at 1.5, which has no declarations, because 1.6 crashes Node 20.
declare module 'fs-native-extensions' {
  const extensions: {
    /** Takes an exclusive lock on an open file, which lasts until that is closed. False if somebody else has it. */
    tryLock(this: void, fd: number): boolean;
  };
  export default extensions;
}
