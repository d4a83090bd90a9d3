import { type Reward, RUN_LENGTH } from '../../machines/expedition/roads.ts';
import type { SpriteName } from '../art/sprite-names.ts';

/** What a road's win gives. */
export const REWARDS: Readonly<Record<Reward, { words: string; icon: SpriteName }>> = {
  none: { words: 'An upgrade', icon: 'crate' },
  shield: { words: 'An upgrade, and a shield for the next battle', icon: 'shield' },
  rare: { words: 'A rare upgrade', icon: 'star' },
  life: { words: 'An upgrade and a life', icon: 'heart' },
  double: { words: 'Two upgrades', icon: 'cargo' },
};

export function nameOfBattle(number: number): string {
  return number > RUN_LENGTH ? `Battle ${number}` : `Battle ${number} of ${RUN_LENGTH}`;
}
