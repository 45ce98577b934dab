/**
 * The same as `{ ...base, ...more }`, for code that runs often. Under Node 20, a spread that is followed by a new key gives
 * each object a hidden class of its own, which slows every later reading of it and fills the old space.
 */
export function extend<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
