import type Phaser from 'phaser';
import type { ComponentChild, JSX } from 'preact';
import type { GameEvent } from '../../machines/events.ts';
import type { GameRun } from '../game-run.ts';
import { steerFocus } from './focus.ts';
import { addLayer } from './layer.ts';

/** One that `act`s asks something of the browser, and leaves the chart where it is. */
export type MenuItem = { readonly label: string; readonly opensPage?: boolean } & (
  | { readonly event: GameEvent }
  | { act(): void }
);

/** A button. It is left out if the chart would refuse its event. */
export function Item({ run, item }: { run: GameRun; item: MenuItem }): JSX.Element | null {
  if ('event' in item && !run.snapshot.can(item.event)) return null;

  return (
    <button
      type="button"
      class="slab"
      aria-haspopup={item.opensPage ? 'dialog' : undefined}
      onClick={() => ('act' in item ? item.act() : run.send(item.event))}
    >
      {item.label}
    </button>
  );
}

interface MenuProps {
  readonly run: GameRun;
  readonly items: readonly MenuItem[];
  /** It comes up over a battle, and at first takes no clicks. */
  readonly isSudden?: boolean;
}

export function Menu({ run, items, isSudden }: MenuProps): JSX.Element {
  return (
    <nav class={isSudden ? 'menu sudden' : 'menu'} aria-label="Menu">
      {items.map((item) => (
        <Item key={item.label} run={run} item={item} />
      ))}
    </nav>
  );
}

/** Buttons and sliders for keys, pad, mouse and touch. `draw` is asked for them on every frame. */
export function addControls(scene: Phaser.Scene, run: GameRun, draw: () => ComponentChild): void {
  steerFocus(scene, run, addLayer(scene, run, draw));
}
