/** Gives a class the name that a minifier would take from it. Messages and stack traces show it. */
export function keepName(type: object, name: string): void {
  Object.defineProperty(type, 'name', { value: name });
}
