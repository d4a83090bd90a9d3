import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BRAIN_LIMITS, faultsByState } from '../../../machines/brains/check-brain.ts';
import { copyOfBrain } from '../../../machines/brains/copy-brain.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import type { GameRun } from '../../game-run.ts';
import { Portrait } from '../../ui/portrait.tsx';
import { TextField } from '../ui/fields.tsx';
import { BodiesGallery } from './bodies-gallery.tsx';
import { BrainEditor } from './brain-editor.tsx';
import { freeName } from './edit-brain.ts';

interface BrainPanelProps {
  readonly run: GameRun;
  readonly brains: readonly OwnBrain[];
  /** An index past the last adds one. */
  onChange(index: number, brain: OwnBrain): void;
  onRemove(index: number): void;
  /** Closes the panel, with that enemy in hand. */
  onPlace(index: number): void;
}

/** The brain that was last open, which a maker comes back to after a test. */
let lastOpen = 0;

/** Lists a level's brains, copies a built-in one, and edits one. It keeps no copy of them. */
export function BrainPanel({ run, brains, onChange, onRemove, onPlace }: BrainPanelProps): JSX.Element {
  const [index, setIndex] = useState(Math.max(Math.min(lastOpen, brains.length - 1), 0));
  const brain = brains[index];

  function open(position: number): void {
    lastOpen = position;
    setIndex(position);
  }

  function copy(body: OwnBrain['body']): void {
    const original = copyOfBrain(body);
    run.data.speaker.play('arrive');
    onChange(brains.length, { ...original, name: freeName(original.name, brains) });
    open(brains.length);
  }

  function remove(): void {
    onRemove(index);
    open(Math.max(index - 1, 0));
  }

  return (
    <div class="brain-panel">
      {brains.length > 0 && (
        <div class="brain-bar">
          <div class="keys">
            {brains.map((one, position) => (
              <button
                key={position}
                type="button"
                class="key tab"
                aria-label={one.name.trim() || one.body}
                title={one.name}
                aria-pressed={position === index}
                data-first={position === index || undefined}
                onClick={() => open(position)}
              >
                <Portrait kind={one.body} />
                {faultsByState(one).length > 0 && <span class="alarm">!</span>}
              </button>
            ))}
            <button
              type="button"
              class="key"
              aria-label="New enemy"
              aria-pressed={!brain}
              disabled={brains.length >= BRAIN_LIMITS.brains}
              onClick={() => open(brains.length)}
            >
              + New
            </button>
          </div>
          {brain && (
            <div class="keys brain-name">
              <TextField
                key={index}
                isBare
                label="Enemy's name"
                placeholder="Its name"
                maxLength={BRAIN_LIMITS.letters}
                value={brain.name}
                onChange={(name) => onChange(index, { ...brain, name })}
              />
              <button type="button" class="key main" onClick={() => onPlace(index)}>
                Place it
              </button>
              <button type="button" class="key" aria-label="Delete enemy" onClick={remove}>
                Delete
              </button>
            </div>
          )}
        </div>
      )}
      {brain ? (
        <BrainEditor key={index} brain={brain} onChange={(edited) => onChange(index, edited)} />
      ) : (
        <BodiesGallery onPick={copy} />
      )}
    </div>
  );
}
