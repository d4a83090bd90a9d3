import { parseArgs } from 'node:util';

/** Stops a script whose command is wrong. */
export function refuse(cause: string): never {
  console.error(cause);
  process.exit(2);
}

/** The options given to a script that `run.js` runs. Each takes a value, and has one here for when it is left out. */
export function readOptions<Name extends string>(defaults: Record<Name, string>): Record<Name, string> {
  const names = Object.keys(defaults);
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
  try {
    return { ...defaults, ...parseArgs({ args: process.argv.slice(3), options }).values };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return refuse(`${error.message}\nThe options are: ${names.map((name) => `--${name}`).join(', ')}.`);
  }
}

/** Those whose id starts with the value of `--only`. There is at least one. */
export function only<Item extends { readonly id: string }>(start: string, items: readonly Item[]): Item[] {
  const chosen = items.filter(({ id }) => id.startsWith(start));
  if (chosen.length === 0)
    refuse(`--only "${start}" is the start of none of: ${items.map(({ id }) => id).join(', ')}.`);
  return chosen;
}
