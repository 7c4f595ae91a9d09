// Compiled Java cannot name anything of JavaScript's. This is the second wall, in case a fault ever lets it.

/** Every object leads to `Function` through `constructor`, and with that to any global. This closes the way. */
export function sealFunctionConstructors(): void {
  const kinds = [function () {}, function* () {}, async function () {}, async function* () {}];
  for (const kind of kinds) {
    Object.defineProperty(Object.getPrototypeOf(kind), 'constructor', {
      value: refuse,
      writable: false,
      configurable: false,
    });
  }
}

function refuse(): never {
  throw new TypeError('No code can be made here.');
}
