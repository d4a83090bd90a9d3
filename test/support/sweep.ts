/** Set by `npm run test:long`, which runs every test file that imports this one. */
export const IS_LONG = import.meta.env.VITE_SWEEP === 'long';

/** How far a search goes: a little way in `npm test`, and all the way in `npm run test:long`. */
export function sweep<T>(short: T, long: T): T {
  return IS_LONG ? long : short;
}
