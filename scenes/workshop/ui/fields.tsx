import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Letters } from './letters.tsx';

interface FieldProps<TValue> {
  readonly label: string;
  readonly value: TValue;
  onChange(value: TValue): void;
  /** The label is then for screen readers only. */
  readonly isBare?: boolean;
}

function Label({ label, isBare }: Pick<FieldProps<unknown>, 'label' | 'isBare'>): JSX.Element | null {
  return isBare ? null : <span aria-hidden="true">{label}</span>;
}

/** While it has the focus it shows what was typed, which the owner may be storing in a tidier form. */
export function TextField(props: FieldProps<string> & { maxLength: number; placeholder: string }): JSX.Element {
  const { label, value, onChange, maxLength, placeholder } = props;
  const [typed, setTyped] = useState<string>();
  const [isSpelling, setSpelling] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  function change(words: string): void {
    if (words.length > maxLength) return;
    setTyped(words);
    onChange(words);
  }

  /** The focus comes back to the field, which must then show an undo too. */
  function stopSpelling(): void {
    setSpelling(false);
    setTyped(undefined);
  }

  useEffect(() => {
    const spell = (): void => setSpelling(true);
    input.current?.addEventListener('spell', spell);
    return () => input.current?.removeEventListener('spell', spell);
  }, []);

  return (
    <div class="field">
      <Label {...props} />
      <input
        ref={input}
        type="text"
        aria-label={label}
        maxLength={maxLength}
        placeholder={placeholder}
        autocomplete="off"
        value={typed ?? value}
        onInput={({ currentTarget }) => change(currentTarget.value)}
        onBlur={() => setTyped(undefined)}
      />
      {isSpelling && <Letters words={typed ?? value} onChange={change} onDone={stopSpelling} />}
    </div>
  );
}

interface NumberProps extends FieldProps<number> {
  readonly min: number;
  readonly max: number;
  /** Of the buttons. */
  readonly step?: number;
  /** After the number. */
  readonly unit?: string;
  /** Shown in place of 0. */
  readonly zero?: string;
}

/** What is typed counts once the field is left, so that the 3 of a 30 does nothing. */
export function NumberField(props: NumberProps): JSX.Element {
  const { label, value, onChange, min, max, step = 1, unit, zero } = props;
  const [typed, setTyped] = useState<string>();
  const isNone = value === 0 && zero !== undefined;

  function set(wanted: number): void {
    const rounded = Number.isInteger(step) ? Math.round(wanted) : Math.round(wanted * 100) / 100;
    const allowed = Math.min(Math.max(rounded, min), max);
    setTyped(undefined);
    if (Number.isFinite(allowed) && allowed !== value) onChange(allowed);
  }

  return (
    <div class="field">
      <Label {...props} />
      <div class="stepper">
        <button type="button" class="key" aria-label={`${label}: less`} onClick={() => set(value - step)}>
          −
        </button>
        <input
          type="number"
          aria-label={label}
          min={min}
          max={max}
          step="any"
          placeholder={zero}
          value={typed ?? (isNone ? '' : value)}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onChange={({ currentTarget }) => set(Number(currentTarget.value || (zero === undefined ? value : 0)))}
          onBlur={() => setTyped(undefined)}
        />
        {unit && !isNone && <small>{unit}</small>}
        <button type="button" class="key" aria-label={`${label}: more`} onClick={() => set(value + step)}>
          +
        </button>
      </div>
    </div>
  );
}

export interface Choice<TValue> {
  readonly value: TValue;
  readonly label: string;
}

export function ChoiceField<TValue>(props: FieldProps<TValue> & { choices: readonly Choice<TValue>[] }): JSX.Element {
  const { label, value, onChange, choices } = props;
  const chosen = choices.findIndex((choice) => choice.value === value);

  function choose(position: number): void {
    const choice = choices.at(position % choices.length);
    if (choice) onChange(choice.value);
  }

  return (
    <div class="field">
      <Label {...props} />
      <div class="stepper">
        <button type="button" class="key" aria-label={`${label}: previous`} onClick={() => choose(chosen - 1)}>
          ‹
        </button>
        <select aria-label={label} value={chosen} onChange={({ currentTarget }) => choose(Number(currentTarget.value))}>
          {choices.map((choice, position) => (
            <option key={position} value={position}>
              {choice.label}
            </option>
          ))}
        </select>
        <button type="button" class="key" aria-label={`${label}: next`} onClick={() => choose(chosen + 1)}>
          ›
        </button>
      </div>
    </div>
  );
}
