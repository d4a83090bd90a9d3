import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isObject } from '../../../chart/shapes.ts';
import { count, cut, describe, fieldsOf } from '../../values/describe.ts';
import { Button } from '../button.tsx';

const PAGE = 50;

function Field({ name, value }: { name: string; value: unknown }): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  const words = (
    <>
      <b>{cut(name)}</b>: {describe(value)}
    </>
  );
  if (!isObject(value)) return <li class="leaf">{words}</li>;

  return (
    <li>
      <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
        <summary>{words}</summary>
        {isOpen && <ValueTree object={value} />}
      </details>
    </li>
  );
}

/** An object's fields, a page at a time. Nothing inside one is read until it is opened. */
export function ValueTree({ object }: { object: object }): JSX.Element {
  const [most, setMost] = useState(PAGE);
  const { total, shown } = fieldsOf(object, most);

  return (
    <ul class="tree">
      {shown.map(([name, value], index) => (
        <Field key={object instanceof Map ? index : name} name={name} value={value} />
      ))}
      {total === 0 && <li class="leaf">no fields</li>}
      {total > most && (
        <li class="leaf">
          <Button onClick={() => setMost(most + PAGE)}>Show more</Button> of {count(total, 'field')}
        </li>
      )}
    </ul>
  );
}
