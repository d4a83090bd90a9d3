import { type Arrow, ancestriesIn, type Diagram, type DiagramState, statesIn } from './diagram.ts';

/** `main` joins two steps of the main flow. `forward` is the first way to a state. `other` is a way back, or a second way. */
export type Role = 'main' | 'forward' | 'other';

/** How a reader goes through a chart. */
export interface Flow {
  /** The ids of the states, as they are first reached. Any that nothing reaches come last. */
  readonly order: readonly string[];
  roleOf(arrow: Arrow): Role;
}

function enteredWith(state: DiagramState): string[] {
  const inside = state.children.filter(({ isInitial }) => isInitial || state.type === 'parallel');
  return [state.id, ...inside.flatMap(enteredWith)];
}

export function flowOf({ root, arrows, mainFlow }: Diagram): Flow {
  const states = new Map(statesIn(root).map((state) => [state.id, state]));
  const ancestries = ancestriesIn(root);
  const reached = new Set(enteredWith(root));
  const forward = new Set<Arrow>();

  function follow(arrow: Arrow): void {
    for (const target of arrow.targets.filter((id) => !reached.has(id))) {
      if (arrow.source !== root.id) forward.add(arrow);
      const state = states.get(target);
      for (const id of [...(ancestries.get(target) ?? []), ...(state ? enteredWith(state) : [])]) reached.add(id);
      // Every region of a parallel state is entered with it.
      for (const id of ancestries.get(target) ?? []) {
        const { type, children = [] } = states.get(id) ?? {};
        const regions = type === 'parallel' ? children.filter((region) => !reached.has(region.id)) : [];
        for (const inner of regions.flatMap(enteredWith)) reached.add(inner);
      }
    }
  }

  function spreadFrom(start: number): void {
    let index = 0;
    // A set's loop also visits what is added meanwhile.
    for (const id of reached) {
      if (index++ >= start && id !== root.id) for (const arrow of arrows) if (arrow.source === id) follow(arrow);
    }
  }

  spreadFrom(0);
  // What can happen anywhere says little about the flow, so it comes last.
  const known = reached.size;
  for (const arrow of arrows) if (arrow.source === root.id) follow(arrow);
  spreadFrom(known);

  const stepOf = (id: string): number[] =>
    mainFlow.flatMap((step, index) => (ancestries.get(id)?.includes(step) ? index : []));
  const main = new Set(
    mainFlow.flatMap(
      (_, step) =>
        arrows.find(
          ({ source, targets }) =>
            stepOf(source).includes(step) && targets.some((target) => stepOf(target).includes(step + 1)),
        ) ?? [],
    ),
  );

  return {
    order: [...new Set([...reached, ...states.keys()])],
    roleOf: (arrow) => (main.has(arrow) ? 'main' : forward.has(arrow) ? 'forward' : 'other'),
  };
}
