import type { JSX } from 'preact';
import type { Voyage } from './map-input.ts';
import { Picker } from './picker.tsx';

const LABELS: readonly (readonly [Voyage, string])[] = [
  ['across', 'Cross'],
  ['home', 'Home'],
];

interface VoyagePickerProps {
  readonly picked: Voyage;
  onPick(voyage: Voyage): void;
  onSail(voyage: Voyage): void;
}

/** A button on the ferry's card for each way that it sails. */
export function VoyagePicker({ picked, onPick, onSail }: VoyagePickerProps): JSX.Element {
  return (
    <Picker label="Voyages">
      {LABELS.map(([voyage, label]) => (
        <button
          key={voyage}
          type="button"
          class="slab"
          data-voyage={voyage}
          aria-current={voyage === picked}
          onFocus={() => onPick(voyage)}
          onClick={() => onSail(voyage)}
        >
          {label}
        </button>
      ))}
    </Picker>
  );
}
