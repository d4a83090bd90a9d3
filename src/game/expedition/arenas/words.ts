import type { Road } from '../../../../machines/expedition/roads.ts';
import type { DeviceName, EnemyKind, Goal, Layout, Look, Terrain } from '../../../../machines/level.ts';
import { random } from '../../../../machines/random.ts';
import { type Dice, pick } from './drawing.ts';
import type { Scheme } from './schemes.ts';

const WORDS: Readonly<Record<Look, { readonly before: string; readonly after: string }>> = {
  meadow: { before: "Clover Bramble Barley Foxglove Miller's Magpie Thistle Hazel", after: 'Larks Bees Poppies Hares' },
  desert: {
    before: "Scorpion Amber Thirsty Vulture Saffron Nomad's Sunburnt Jackal",
    after: 'Bones Dust Mirages Salt',
  },
  snow: { before: "Frostbite Glacier Ermine Bitter Icicle Trapper's Polar Shiver", after: 'Wolves Sleet Winter Rime' },
  night: {
    before: "Moonless Owl Midnight Lantern Poacher's Hemlock Firefly Raven",
    after: 'Moths Whispers Shadows Eyes',
  },
  harbour: {
    before: "Herring Smuggler's Barnacle Anchor Cormorant Tarry Bosun's Kelp",
    after: 'Gulls Tides Nets Wrecks',
  },
  factory: { before: "Rivet Cinder Piston Rusty Stoker's Copper Gasket Sooty", after: 'Sparks Cogs Smoke Hammers' },
  crystal: {
    before: "Quartz Opal Glimmer Beryl Jeweller's Splinter Garnet Lucent",
    after: 'Shards Echoes Glass Light',
  },
  ruins: { before: "Fallen Ivy Nameless Sunken Hermit's Ashen Oracle Toppled", after: 'Kings Ghosts Idols Ages' },
};

const BOSS_HINTS: Readonly<Partial<Record<EnemyKind, string>>> = {
  harvester: 'Stand before a wall, step aside as it charges, and fire while it is dazed.',
  scarab: 'Get clear when the sand shakes, and fire as it comes up.',
  citadel: 'Its wall has one gap. Keep pace with it.',
  marshal: 'Get round his armour, and watch for tracks when he vanishes.',
  warden: 'A switch opens its gates. Fire all that you can before they slam.',
  furnace: 'Lure it up to a barrel, and shoot the barrel.',
  prism: 'Only a shell from a mirror cracks it. It fires back the same way.',
  phantom: 'Fire into the far end of its portal, or catch it reloading.',
};
const GOAL_HINTS: Readonly<Record<Goal, string>> = {
  survive: 'They keep coming back. Keep moving, and stay out of corners.',
  destroyAll: 'More are on their way. Bank your shells from behind cover.',
  collectAll: 'The guards come back, so plan one round of the stars.',
  reachExit: 'Shoot through the crates, and take each sentry before it turns.',
  beatBoss: 'Watch for its signals.',
  defendBase: 'A mark on the ground shows where the next will come. Meet them there.',
  escortTruck: 'The truck rolls only while you are near. Keep between it and them.',
};
const HINTS: Readonly<Partial<Record<EnemyKind | DeviceName | Terrain, string>>> = {
  shielder: 'Shoot the shielder first: its beams keep shells off the rest.',
  bulwark: 'Shells glance off a bulwark. Lay a mine in its way, or get behind it.',
  mortar: 'Bombs fly over walls. Do not stand still while a mortar lives.',
  sniper: 'Snipers bank their shots. Fire back along the line.',
  lurker: 'You cannot see a lurker, but you can see its tracks.',
  rocketeer: 'Shoot a rocket down, or lead it into a wall.',
  splitter: 'Break a splitter from afar: two mites come out.',
  miner: 'Catch the miners early, or pick your way.',
  plate: 'A plate opens the way for a few seconds, and there is another inside.',
  openBridge: 'A switch works the bridges. Shoot it while they are halfway over.',
  barrel: 'Wait until they pass a barrel, and shoot that.',
  mirror: 'A mirror sends your shell round the corner. Stand off its line.',
  portal: 'Portals carry shells as well as tanks. Fire through before you follow.',
  ice: 'You slide on ice, and so do they. Steer early.',
  thicket: 'They cannot see you in a thicket, until you fire.',
  mud: 'Soft ground is slow. Let them wade through it, and keep off it yourself.',
};

export function nameFor(dice: Dice, { look }: Road, { nouns }: Scheme): string {
  const [noun, { before, after }, form] = [pick(dice, nouns), WORDS[look], random(dice)];
  if (form < 0.25) return `${noun} of ${pick(dice, after.split(' '))}`;
  return `${form < 0.5 ? 'The ' : ''}${pick(dice, before.split(' '))} ${noun}`;
}

/** About something that this arena has. */
export function hintFor(dice: Dice, { boss, goal }: Road, { enemies, devices = [], tiles }: Layout): string {
  const things = new Set([...enemies.map(({ kind }) => kind), ...devices.map(({ name }) => name), ...tiles]);
  const hints = [...things].flatMap((thing) => HINTS[thing] ?? []);
  return (boss && BOSS_HINTS[boss]) ?? pick(dice, [GOAL_HINTS[goal], ...hints]);
}
