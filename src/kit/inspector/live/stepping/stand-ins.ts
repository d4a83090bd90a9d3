import { Actor } from 'xstate';
import { isObject } from '../../../chart/shapes.ts';
import { contentsOf } from '../../../simulation/contents.ts';

/** Data beyond this is too much to put back after every try, and is sealed instead. */
const MOST_VALUES = 20_000;
const CHANGES_A_COLLECTION = /^(set|add|delete|clear)/;

function ignore(): void {}

function sizeOf(object: object): number {
  if (object instanceof Map || object instanceof Set) return object.size;
  return Array.isArray(object) || ArrayBuffer.isView(object) ? Number(Reflect.get(object, 'length') ?? 0) : 0;
}

/** Each match moves its `lastIndex`, which a `Checkpoint` does not see. */
function keepsItsPlace(object: object): object is RegExp {
  return object instanceof RegExp && (object.global || object.sticky);
}

function copyOfPattern(pattern: RegExp): RegExp {
  return Object.assign(new RegExp(pattern), { lastIndex: pattern.lastIndex });
}

/** It can be read, but whatever it is sent goes nowhere. */
function muted(actor: object): object {
  const deaf = (): object => ({ unsubscribe: ignore });
  return Object.assign(Object.create(actor), { send: ignore, start: ignore, stop: ignore, subscribe: deaf, on: deaf });
}

/**
 * Makes live values safe to try a machine's code on. Plain data stays itself, since a `Checkpoint` can put it back.
 * What could not be put back gets a stand-in: an actor is muted, an instance is sealed, and a function is not called.
 */
export class StandIns {
  readonly #standIns = new WeakMap<object, object>();
  readonly #seals = new WeakMap<object, object>();
  readonly #originals = new WeakMap<object, object>();
  readonly #sealed = new WeakSet<object>();
  #refusal: string | undefined;

  readonly isSealed = (object: object): boolean => this.#sealed.has(object);

  originalOf(object: object): object {
    return this.#originals.get(object) ?? object;
  }

  /** What was last refused, once. The machine's code may have caught the error. */
  takeRefusal(): string | undefined {
    const refusal = this.#refusal;
    this.#refusal = undefined;
    return refusal;
  }

  /** The same value, but for copies of whatever leads to a stand-in. */
  for<T>(value: T): T {
    const holders = this.#holdersIn(value);
    const replace = (inner: unknown): unknown => {
      if (!isObject(inner) && typeof inner !== 'function') return inner;
      const known = this.#standIns.get(inner);
      if (known || !holders.has(inner)) return known ?? inner;

      if (inner instanceof Map) {
        const copy = this.#note(inner, new Map());
        for (const [key, item] of inner) copy.set(replace(key), replace(item));
        return copy;
      }
      if (inner instanceof Set) {
        const copy = this.#note(inner, new Set());
        for (const item of inner) copy.add(replace(item));
        return copy;
      }
      const copy = this.#note(inner, Array.isArray(inner) ? [] : Object.create(Object.getPrototypeOf(inner)));
      for (const key of Reflect.ownKeys(inner)) copy[key] = replace(Reflect.get(inner, key));
      return copy;
    };
    // A stand-in has the shape of its original.
    return replace(value) as T;
  }

  #note<T extends object>(original: object, standIn: T): T {
    this.#standIns.set(original, standIn);
    this.#originals.set(standIn, original);
    return standIn;
  }

  /** Gives a stand-in to all that needs one, and returns the plain data that leads to those. */
  #holdersIn(value: unknown): Set<object> {
    const parents = new Map<unknown, object[]>([[value, []]]);
    const holders = new Set<object>();
    let budget = MOST_VALUES;

    for (const object of parents.keys()) {
      if ((!isObject(object) && typeof object !== 'function') || this.#originals.has(object)) continue;
      if (keepsItsPlace(object) && !this.#standIns.has(object)) this.#note(object, copyOfPattern(object));
      const contents = this.#standIns.has(object) || sizeOf(object) > budget ? undefined : contentsOf(object);
      if (!contents || budget <= 0) {
        if (!this.#standIns.has(object)) this.#note(object, this.#seal(object, 'a function'));
        holders.add(object);
        continue;
      }
      budget -= contents.length / 2;
      for (const inner of contents) {
        if (isObject(inner) || typeof inner === 'function')
          parents.get(inner)?.push(object) ?? parents.set(inner, [object]);
      }
    }
    for (const holder of holders) for (const parent of parents.get(holder) ?? []) holders.add(parent);
    return holders;
  }

  #refuse(what: string): never {
    this.#refusal ??= what;
    throw new Error(`The inspector does not try out what ${what}.`);
  }

  #sealAny(value: unknown, name: string): unknown {
    return isObject(value) || typeof value === 'function' ? this.#seal(value, name) : value;
  }

  #seal(real: object, name: string): object {
    const seal = this.#seals.get(real) ?? this.#makeSeal(real, name);
    this.#seals.set(real, seal);
    this.#originals.set(seal, real);
    this.#sealed.add(seal);
    return seal;
  }

  #makeSeal(real: object, name: string): object {
    if (real instanceof Actor) return muted(real);
    const refuseChange = (_: object, key?: unknown): never =>
      this.#refuse(`changes ${typeof key === 'string' ? `"${key}" of ` : ''}an object that could not be put back`);
    const refuseCall = (): never => this.#refuse(`calls ${Reflect.get(real, 'name') || name}`);

    // A blank target, because a proxy may not differ from one that is frozen.
    const blank = typeof real === 'function' ? ignore.bind(undefined) : Array.isArray(real) ? [] : {};
    return new Proxy(blank, {
      get: (_, key, seal) => this.#read(real, key, seal),
      has: (_, key) => key in real,
      ownKeys: () => Reflect.ownKeys(real),
      getPrototypeOf: () => Object.getPrototypeOf(real),
      getOwnPropertyDescriptor: (_, key) => {
        const { enumerable } = Reflect.getOwnPropertyDescriptor(real, key) ?? {};
        const configurable = !(Array.isArray(real) && key === 'length');
        return enumerable === undefined
          ? undefined
          : { enumerable, configurable, writable: true, value: this.#sealAny(Reflect.get(real, key), String(key)) };
      },
      set: refuseChange,
      defineProperty: refuseChange,
      deleteProperty: refuseChange,
      setPrototypeOf: refuseChange,
      preventExtensions: refuseChange,
      apply: refuseCall,
      construct: refuseCall,
    });
  }

  /** A method runs on the seal, so it can read and cannot write. One that needs private fields fails there. */
  #read(real: object, key: PropertyKey, seal: object): unknown {
    const value: unknown = Reflect.get(real, key);
    if (key === 'constructor') return value;
    if (typeof value !== 'function' || Object.hasOwn(real, key)) return this.#sealAny(value, String(key));

    const name = String(key);
    return (...args: unknown[]): unknown => {
      const copy = this.#copyOfCollection(real);
      if (value.constructor.name === 'AsyncFunction' || (copy && CHANGES_A_COLLECTION.test(name)))
        this.#refuse(`calls ${name}`);
      try {
        return Reflect.apply(value, copy ?? seal, args);
      } catch {
        return this.#refuse(`calls ${name}`);
      }
    };
  }

  /** The built-in kinds whose methods do not work on a proxy. */
  #copyOfCollection(real: object): object | undefined {
    const seal = (item: unknown): unknown => this.#sealAny(item, 'a function');
    if (real instanceof Map) return new Map([...real].map(([key, item]) => [seal(key), seal(item)]));
    if (real instanceof Set) return new Set([...real].map(seal));
    return real instanceof Date ? new Date(real) : undefined;
  }
}

export function mutedActor(actor: unknown): unknown {
  return actor instanceof Actor ? muted(actor) : actor;
}
