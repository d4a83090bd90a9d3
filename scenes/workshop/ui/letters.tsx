import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz.,!'0123456789"];

interface LettersProps {
  readonly words: string;
  onChange(words: string): void;
  onDone(): void;
}

/** A keyboard for a player with a pad. */
export function Letters({ words, onChange, onDone }: LettersProps): JSX.Element {
  const [isShifted, setShifted] = useState(false);
  const isCapital = isShifted !== (words === '');

  function type(letter: string): void {
    setShifted(false);
    onChange(words + letter);
  }

  const actions = [
    ['Shift', () => setShifted(!isShifted)],
    ['Space', () => type(' ')],
    ['Delete', () => onChange([...words].slice(0, -1).join(''))],
    ['Clear', () => onChange('')],
    ['OK', onDone],
  ] as const;

  return (
    <div class="letters" data-page>
      {LETTERS.map((small) => {
        const letter = isCapital ? small.toUpperCase() : small;
        return (
          <button key={small} type="button" class="key" onClick={() => type(letter)}>
            {letter}
          </button>
        );
      })}
      {actions.map(([label, act]) => (
        <button key={label} type="button" class="key wide" onClick={act}>
          {label}
        </button>
      ))}
    </div>
  );
}
