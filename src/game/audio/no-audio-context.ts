// A worker has no AudioContext. ZzFX makes one as it is imported, though it builds samples without it.
Object.assign(globalThis, { AudioContext: class {} });
