import type { JSX } from 'preact';
import { UPGRADES, type Upgrade, type UpgradeId } from '../../machines/expedition/upgrades.ts';
import { COLOURS } from '../art/colours.ts';
import { keptAddresses } from './icon.tsx';
import { UPGRADE_DRAWINGS } from './upgrade-drawings.ts';

const PLATES = { common: '#66739a', rare: '#8a63e0' };

function svgOf(id: UpgradeId): string {
  const { isRare }: Upgrade = UPGRADES[id];
  const pen = `fill="none" stroke="${COLOURS.ink}" stroke-width="1.7" stroke-linejoin="round" stroke-linecap="round"`;
  const plate = `<rect x="-26" y="-26" width="52" height="52" rx="11" fill="${isRare ? PLATES.rare : PLATES.common}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-27 -27 54 54" ${pen}>${plate}${UPGRADE_DRAWINGS[id]}</svg>`;
}

const pictureOf = keptAddresses(svgOf);

/** With no label, screen readers pass it over. */
export function UpgradeIcon({ id, label = '' }: { id: UpgradeId; label?: string }): JSX.Element {
  return <img class="upgrade-icon" src={pictureOf(id)} alt={label} draggable={false} />;
}
