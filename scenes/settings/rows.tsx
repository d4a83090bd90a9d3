import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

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
