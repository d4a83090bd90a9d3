import type { Perk } from '../../machines/battle.ts';
import type { SpriteName } from './sprite-names.ts';

export const PRIZES: Readonly<Record<Perk, { icon: SpriteName; name: string; cheer: string; effect: string }>> = {
  life: { icon: 'heart', name: 'an extra life', cheer: 'Extra life!', effect: 'You have one more life from now on.' },
  shield: {
    icon: 'shield',
    name: 'armour plating',
    cheer: 'Armour plating!',
    effect: 'You start every level with a shield.',
  },
  engine: { icon: 'engine', name: 'a tuned engine', cheer: 'Tuned engine!', effect: 'You drive faster from now on.' },
};
