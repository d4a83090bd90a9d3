import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { areShared, isFree } from '../../machines/seats.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { type Side, STICK_REACH } from '../../src/game/input/touch-sticks.ts';
import type { GameRun } from '../game-run.ts';
import { addLayer } from '../ui/layer.ts';

function Stick({ controls: { touchSticks, aimingSide }, side }: { controls: Controls; side: Side }): JSX.Element {
  const origin = touchSticks.originOf(side);
  const { x, y } = touchSticks.leanOf(side);
  const aims = side === aimingSide;
  const isFiring = aims && touchSticks.isAtRim(side);

  return (
    <div
      aria-hidden="true"
      class={`stick ${origin ? 'held' : side} ${isFiring ? 'firing' : ''}`}
      style={{ '--reach': `${STICK_REACH}px`, ...(origin && { left: `${origin.x}px`, top: `${origin.y}px` }) }}
    >
      <span style={{ translate: `${x * STICK_REACH}px ${y * STICK_REACH}px` }}>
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

/** Whether anyone plays by touch. */
export function isTouched({ seats, device }: Controls): boolean {
  return areShared(seats) ? !isFree(seats, 'touch') : device === 'touch';
}

/** Two sticks and two buttons, while someone plays by touch and the battle is on. */
export function addTouchControls(
  scene: Phaser.Scene,
  run: GameRun,
  { isOn, hasTank, hasMines }: { isOn(): boolean; hasTank(): boolean; hasMines: boolean },
): void {
  const { controls } = run.data;

  addLayer(scene, run, () =>
    isTouched(controls) && isOn() ? (
      <div class="touch">
        {hasTank() && (
          <>
            <Stick controls={controls} side="left" />
            <Stick controls={controls} side="right" />
            {hasMines && (
              <RoundButton
                place={`mine ${controls.aimingSide}`}
                label="Mine"
                press={() => controls.buttons.tap('TouchMine')}
              />
            )}
          </>
        )}
        <RoundButton place="pause right" label="Pause" press={() => controls.buttons.tap('TouchPause')} />
      </div>
    ) : null,
  );
}
