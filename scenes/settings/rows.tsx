import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { GameRun } from '../game-run.ts';

interface SheetProps {
  readonly run: GameRun;
  readonly title: string;
  /** A line at the foot, which screen readers speak when it changes. */
  readonly help: string;
  /** It has four columns, where there is room. */
  readonly isWide?: boolean;
  readonly children: ComponentChildren;
}

/** A page of settings. */
export function Sheet({ run, title, help, isWide, children }: SheetProps): JSX.Element {
  return (
    <div class={isWide ? 'sheet wide' : 'sheet'} role="dialog" aria-label={title}>
      <div>
        <button type="button" class="slab close" onClick={() => run.send({ type: 'back' })}>
          Back
        </button>
        <h2>{title}</h2>
        <div class="columns">{children}</div>
        <p class="help" aria-live="polite">
          {help || null}
        </p>
      </div>
    </div>
  );
}

interface RowProps<TValue> {
  readonly label: string;
  readonly help: string;
  readonly value: TValue;
  onChange(value: TValue): void;
}

export function Switch({ label, help, value, onChange }: RowProps<boolean>): JSX.Element {
  return (
    <button
      type="button"
      class="slab row"
      role="switch"
      aria-checked={value}
      data-help={help}
      onClick={() => onChange(!value)}
    >
      {label}
      <span class="reading" aria-hidden="true">
        {value ? 'On' : 'Off'}
      </span>
    </button>
  );
}

/** In per cent. */
export function Slider({
  label,
  help,
  value,
  onChange,
  least = 0,
}: RowProps<number> & { least?: number }): JSX.Element {
  // A finger that sets out to scroll moves the slider first, until the browser cancels its touch.
  const valueAtTouch = useRef(value);

  return (
    <label class="slab row">
      {label}
      <input
        type="range"
        min={least}
        max={100}
        step={10}
        value={value}
        aria-valuetext={`${value}%`}
        data-help={help}
        onPointerDown={() => Object.assign(valueAtTouch, { current: value })}
        onPointerCancel={() => onChange(valueAtTouch.current)}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
      <span class="reading" aria-hidden="true">
        {value}%
      </span>
    </label>
  );
}
