import type { Director } from 'finite-front/director';
import Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { areShared, type DeviceId, isOnKeyboard, peopleIn } from '../../machines/seats.ts';
import type { Controls, Press } from '../game/input/controls.ts';
import type { Services } from '../game/services.ts';

/** A keyboard's other keys work the menus, and so do a pad's stick and its B. Clicks and taps join by a button. */
function deviceJoinedBy({ bindings }: Controls, { button, from }: Press): DeviceId | undefined {
  if (from === 'mouse' || from === 'touch') return undefined;
  if (from === 'keys' || from === 'secondKeys') return button === bindings[from].fire ? from : undefined;
  return button.startsWith('Stick') || button === 'PadB' ? undefined : from;
}

/** Tells the controls who has which device, and the chart when a device asks for a tank or is unplugged. */
export function connectSeats(
  game: Phaser.Game,
  director: Director<GameMachine>,
  { controls, speaker }: Services,
): void {
  director.watch(
    ({ context }) => context.seats,
    (seats) => Object.assign(controls, { seats }),
  );

  controls.claim((press) => {
    const device = deviceJoinedBy(controls, press);
    const snapshot = director.actor.getSnapshot();
    // Elsewhere nothing would say that a key had taken a pad's tank.
    const isAsked = snapshot.matches('join') || snapshot.matches({ play: { clock: 'paused' } });
    if (!device || (isOnKeyboard(device) && !isAsked) || !snapshot.can({ type: 'join', device })) return false;
    director.actor.send({ type: 'join', device });
    speaker.play('powerUp');
    return true;
  });

  game.events.on(Phaser.Core.Events.PRE_STEP, () => {
    if (!areShared(controls.seats)) return;
    for (const { device, isUnplugged } of peopleIn(controls.seats)) {
      const isGone = device.startsWith('pad') && !controls.pads.sticks.has(device);
      if (isGone && !isUnplugged) director.actor.send({ type: 'unplugged', device });
    }
  });
}
