import type Phaser from 'phaser';
import { warn } from '../warn.ts';

/** What promises, loggers, frameworks and test runners look for on any object. */
const PROBE = /^([_$@].*|then|toJSON|nodeType|tagName|hasAttribute|asymmetricMatch)$/;

/** A scene's `init` and `create` get a run where Phaser passes data. This warns when one is read as that data. */
export function warnOfUnportedData<TLink extends object>(link: TLink, game: Phaser.Game, row: string): TLink {
  const strays: ProxyHandler<object> = {
    get(target, field, receiver): unknown {
      if (typeof field === 'string' && !(field in target) && !PROBE.test(field)) {
        const cause = `The scene for "${row}" read "${field}" from what init() and create() are given, which is now a run.`;
        warn(game, `${cause} Read run.data.${field}, and give the row data: (context) => ({ ${field}: … }).`);
      }
      return Reflect.get(target, field, receiver);
    },
  };
  // As the prototype, it costs the run's own members nothing.
  return Object.setPrototypeOf(link, new Proxy({}, strays));
}
