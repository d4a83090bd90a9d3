import type { DeviceKind } from '../../machines/devices.ts';
import type { SoundName } from '../../src/game/audio/sounds.ts';
import type { Speaker } from '../../src/game/audio/speaker.ts';
import { stanceOf } from '../../src/game/world/enemies/brain.ts';
import { isBoss } from '../../src/game/world/tank-kinds.ts';
import type { WorldEvent } from '../../src/game/world/world.ts';

/** How far to one side a sound at the edge of the screen is heard. */
const WIDEST_PAN = 0.6;

type Sounds = {
  readonly [Type in WorldEvent['type']]: SoundName | ((event: WorldEvent & { type: Type }) => SoundName | undefined);
};

function soundOfBrainChange({ kind, brain, from, to }: WorldEvent & { type: 'brainChanged' }): SoundName | undefined {
  const { signal } = stanceOf({ kind, brain, state: to });
  // A maker's brain is flat, so it has no phases.
  if (isBoss(kind) && !brain && from.split('.')[0] !== to.split('.')[0]) return 'roar';
  if (signal === 'rush' || signal === 'eruption') return 'rev';
  return signal === 'shot' || signal === 'fan' || signal === 'flash' ? 'warning' : undefined;
}

/** By the state that a device enters. */
const DEVICE_SOUNDS: Readonly<Record<DeviceKind, Readonly<Record<string, SoundName>>>> = {
  plate: { down: 'switchOn', up: 'switchOff' },
  switch: { turningOn: 'switchOn', turningOff: 'switchOff' },
  gate: { opening: 'slide', closed: 'slam' },
  bridge: { opening: 'slide', closed: 'slam' },
  conveyor: { reversing: 'whirr', righting: 'whirr' },
  mirror: { turning: 'whirr', returning: 'whirr' },
  portal: { fading: 'zip', kindling: 'zip' },
  barrel: { burning: 'fuse', standing: 'mineLaid' },
};

const SOUNDS: Sounds = {
  fired: ({ kind }) => (kind === 'player' ? 'fire' : 'enemyFire'),
  collected: ({ kind }) => (kind === 'star' || kind === 'freeze' ? kind : 'powerUp'),
  enemyDestroyed: ({ kind }) => (isBoss(kind) ? 'bossDown' : 'explosion'),
  brainChanged: soundOfBrainChange,
  blast: 'blast',
  bounced: 'bounce',
  shellSpent: 'shellSpent',
  deflected: 'deflect',
  gunEmpty: 'empty',
  crateBroken: 'crateBreak',
  mineLaid: 'mineLaid',
  mineTripped: 'mineTick',
  lobbed: 'lob',
  crashed: 'crash',
  enemyArrived: 'arrive',
  bossHit: 'bossHit',
  stripeLost: 'bossHit',
  shieldBroken: 'shieldBreak',
  died: 'died',
  rescued: 'prize',
  playerLeft: 'shellSpent',
  pickupArrived: 'arrive',
  suddenDeath: 'roar',
  deviceChanged: ({ kind, from, to }) =>
    // A plate that is pressed again before it has risen was never off.
    from === 'rising' && to === 'down' ? undefined : DEVICE_SOUNDS[kind][to],
  reflected: 'reflect',
  shellPorted: 'zip',
  tankPorted: 'portal',
  rocketFired: 'rocket',
  rocketSpent: 'rocketBurst',
  shielded: 'shielded',
  allyHit: 'allyHit',
  allyDestroyed: 'bossDown',
  burst: 'rocketBurst',
  pulsed: 'pulse',
  arced: 'zap',
  shellSplit: 'reflect',
  frozen: 'freeze',
  charged: 'charged',
  dashed: 'dash',
  mineFired: 'pop',
  shieldGrown: 'powerUp',
  // The fanfare comes with the chart's verdict, which a countdown can bring too.
  won: () => undefined,
};

/** `across` is where on the screen it happens, from 0 at the left to 1 at the right. */
export function playEvent<Type extends WorldEvent['type']>(
  speaker: Speaker,
  event: WorldEvent & { type: Type },
  across: number,
): void {
  const entry: SoundName | ((event: WorldEvent & { type: Type }) => SoundName | undefined) = SOUNDS[event.type];
  const sound = typeof entry === 'string' ? entry : entry(event);
  if (sound) speaker.play(sound, { pan: WIDEST_PAN * Math.min(Math.max(2 * across - 1, -1), 1) });
}
