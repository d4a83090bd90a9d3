import type { JSX } from 'preact';
import type { SpriteName } from '../art/sprite-names.ts';
import { drawingOf } from '../art/sprite-sheet.ts';
import { svgAddress } from '../art/svg-address.ts';

/** Returns a way to ask for a drawing's address, which is made only once: layers are drawn on every frame. */
export function keptAddresses<TName>(svgOf: (name: TName) => string): (name: TName) => string {
  const addresses = new Map<TName, string>();
  return (name) => {
    const address = addresses.get(name) ?? svgAddress(svgOf(name));
    addresses.set(name, address);
    return address;
  };
}

export const addressOf = keptAddresses(drawingOf);

/** A sprite among words. With no label, screen readers pass it over. */
export function Icon({ name, label = '' }: { name: SpriteName; label?: string }): JSX.Element {
  return <img class="icon" src={addressOf(name)} alt={label} draggable={false} />;
}
