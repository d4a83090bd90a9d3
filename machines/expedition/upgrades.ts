export interface Upgrade {
  readonly name: string;
  /** One short sentence. */
  readonly does: string;
  /** What it takes in return. */
  readonly cost?: string;
  readonly isRare?: boolean;
}

export const UPGRADES = {
  spareTank: { name: 'Spare tank', does: 'One more life.' },
} as const satisfies Record<string, Upgrade>;

export type UpgradeId = keyof typeof UPGRADES;

/** Those that would do something for a tank that has these. The spare tank is never among them. */
export function upgradesOpenTo(owned: readonly UpgradeId[]): UpgradeId[] {
  // Object.keys forgets the type of the keys.
  return (Object.keys(UPGRADES) as UpgradeId[]).filter((id) => id !== 'spareTank' && !owned.includes(id));
}
