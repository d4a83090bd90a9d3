import type Phaser from 'phaser';
import type { JSX } from 'preact';
import type { Controls } from '../../src/game/input/controls.ts';
import { type Side, THUMB_REACH } from '../../src/game/input/thumbs.ts';
import type { GameRun } from '../game-run.ts';
import { addLayer } from './layer.ts';

function Stick({ controls: { thumbs, aimingSide }, side }: { controls: Controls; side: Side }): JSX.Element {
  const origin = thumbs.originOf(side);
  const { x, y } = thumbs.leanOf(side);
  const aims = side === aimingSide;
  const isFiring = aims && thumbs.isAtRim(side);

  return (
    <div
      aria-hidden="true"
      class={`stick ${origin ? 'held' : side} ${isFiring ? 'firing' : ''}`}
      style={{ '--reach': `${THUMB_REACH}px`, ...(origin && { left: `${origin.x}px`, top: `${origin.y}px` }) }}
    >
      <span style={{ translate: `${x * THUMB_REACH}px ${y * THUMB_REACH}px` }}>
        {aims ? (isFiring ? 'Fire' : 'Aim') : 'Drive'}
      </span>
    </div>
  );
}

/** It acts as the finger lands, because a browser makes no click while another finger is down. */
function RoundButton(props: { place: string; label: string; press(): void }): JSX.Element {
  return (
    <button
      type="button"
      class={`round ${props.place}`}
      onPointerDown={props.press}
      // A screen reader clicks with no pointer.
      onClick={(event) => event.detail === 0 && props.press()}
    >
      {props.label}
    </button>
  );
}

/** Two sticks and two buttons, while touch is the device in use and the battle is on. */
export function addTouchControls(scene: Phaser.Scene, run: GameRun, isOn: () => boolean): void {
  const { controls } = run.data;

  addLayer(scene, run, () =>
    controls.device === 'touch' && isOn() ? (
      <div class="touch">
        <p>Aim to the rim to fire. Turn sideways for a larger view.</p>
        <Stick controls={controls} side="left" />
        <Stick controls={controls} side="right" />
        <RoundButton
          place={`mine ${controls.aimingSide}`}
          label="Mine"
          press={() => controls.buttons.tap('TouchMine')}
        />
        <RoundButton place="pause right" label="Pause" press={() => controls.buttons.tap('TouchPause')} />
      </div>
    ) : null,
  );
}

/** Stands in for the keys that confirm and go back, on a screen that has no menu. */
export function addTouchButtons(
  scene: Phaser.Scene,
  run: GameRun,
  labels: () => { back: string; confirm: string },
): void {
  const { controls } = run.data;

  addLayer(scene, run, () => {
    if (controls.device !== 'touch') return null;
    const { back, confirm } = labels();

    return (
      <div class="touch">
        <button type="button" class="slab left" onClick={() => controls.buttons.tap('TouchBack')}>
          {back}
        </button>
        {confirm && (
          <button type="button" class="slab right" onClick={() => controls.buttons.tap('TouchConfirm')}>
            {confirm}
          </button>
        )}
      </div>
    );
  });
}
