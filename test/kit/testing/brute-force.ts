import { createActor } from 'xstate';
import { EVENTS, type richMachineOf } from './rich-machines.ts';

// It shares no code with the kit. Each place is found by playing its whole path on a new actor.

export interface Place {
  readonly path: readonly string[];
  readonly snapshot: any;
  readonly next: Place[];
}

function play({ machine, valueIn }: ReturnType<typeof richMachineOf>, path: readonly string[]) {
  const timers = new Set<{ left: number; fire(): void; scheduled: any }>();
  const clock = {
    setTimeout(fire: () => void, left: number) {
      const scheduled = Object.values(actor.system.getSnapshot()._scheduledEvents).find((event) =>
        [...timers].every((timer) => timer.scheduled !== event),
      );
      const timer = { left, fire, scheduled };
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer: any) => timers.delete(timer),
  };
  const actor: any = createActor(machine, { clock });
  actor.subscribe({ error() {} });
  actor.start();

  for (const move of path) {
    const [type, childId] = move.split(' ');
    if (type !== 'wait') {
      (childId ? actor.getSnapshot().children[childId] : actor).send({ type });
      continue;
    }
    const ms = Math.min(...[...timers].map(({ left }) => left));
    for (const timer of timers) timer.left -= ms;
    for (const timer of [...timers]) if (timer.left === 0 && timers.delete(timer)) timer.fire();
  }

  const snapshot = actor.getSnapshot();
  const ids = (nodes: any[]) => nodes.map(({ id }) => id);
  const invoked = ids(snapshot._nodes.flatMap(({ invoke }: any) => invoke));
  const working = invoked.filter((id) => snapshot.children[id]?.getSnapshot().status === 'active');
  const key = JSON.stringify([
    [snapshot.status, snapshot.value, ids(snapshot._nodes), valueIn(snapshot), working],
    Object.entries<any>(snapshot.historyValue).map(([id, nodes]) => [id, ids(nodes)]),
    [...timers].map(({ left, scheduled }) => [left, scheduled?.event.type]),
  ]);
  const moves = [
    ...EVENTS,
    ...working.flatMap((id) => [`finish ${id}`, `fail ${id}`]),
    ...(timers.size ? ['wait'] : []),
  ];
  return { snapshot, key, moves: snapshot.status === 'active' ? moves : [] };
}

/** Every place that a real actor can get to, nearest first. Nothing, if there are more than `most`. */
export function bruteForce(rich: ReturnType<typeof richMachineOf>, most: number): Place[] | undefined {
  const first = play(rich, []);
  const places = new Map([[first.key, { ...first, path: [] as string[], next: [] as Place[] }]]);

  for (const place of places.values()) {
    if (places.size > most) return undefined;
    for (const path of place.moves.map((move) => [...place.path, move])) {
      const found = play(rich, path);
      if (!places.has(found.key)) places.set(found.key, { ...found, path, next: [] });
      place.next.push(places.get(found.key)!);
    }
  }
  return [...places.values()];
}

/** The nearest place from which no way leads to the goal. */
export function nearestLock(places: readonly Place[], isGoal: (snapshot: any) => boolean) {
  return places.find((place) => {
    const reached = new Set([place]);
    for (const { next } of reached) for (const other of next) reached.add(other);
    return ![...reached].some(({ snapshot }) => isGoal(snapshot));
  });
}
