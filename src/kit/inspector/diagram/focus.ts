import { ancestriesIn, type Diagram, type DiagramState } from './diagram.ts';

/** The part of a diagram that is active, with the states that are one transition away and those transitions. */
export function focusOn(diagram: Diagram, active: readonly string[]): Diagram {
  const { root } = diagram;
  const ancestries = ancestriesIn(root);
  const arrows = diagram.arrows.filter(
    ({ source, targets }) =>
      [source, ...targets].some((id) => id !== root.id && active.includes(id)) || source === root.id,
  );
  const ends = [...active, ...arrows.flatMap(({ source, targets }) => [source, ...targets])];
  const kept = new Set(ends.flatMap((id) => ancestries.get(id) ?? []));

  const pruned = (state: DiagramState): DiagramState => ({
    ...state,
    children: state.children.filter(({ id }) => kept.has(id)).map(pruned),
  });
  return { ...diagram, root: pruned(root), arrows };
}
