import type { JSX } from 'preact';
import type { SpriteName } from '../art/sprite-names.ts';
import { drawingOf } from '../art/sprite-sheet.ts';
import { svgAddress } from '../art/svg-address.ts';

const addresses = new Map<SpriteName, string>();

export function addressOf(name: SpriteName): string {
  const address = addresses.get(name) ?? svgAddress(drawingOf(name));
  addresses.set(name, address);
  return address;
}

/** A sprite among words. With no label, screen readers pass it over. */
export function Icon({ name, label = '' }: { name: SpriteName; label?: string }): JSX.Element {
  return <img class="icon" src={addressOf(name)} alt={label} draggable={false} />;
}
