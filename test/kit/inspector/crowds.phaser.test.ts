import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { assign, createMachine } from 'xstate';
import { started } from '../../support/inspection.ts';
import { openDock, PATIENCE } from '../../support/shadow-dock.ts';

const settled = <T>(read: () => T) => expect.poll(read, { ...PATIENCE, timeout: 10_000 });

const pointer = createMachine({
  id: 'pointer',
  context: { x: 0 },
  on: { move: { actions: assign({ x: ({ event }) => event.x }) } },
});

test('a payload that is being edited is not replaced by one that has just been seen', async () => {
  const actor = started(pointer);
  const dock = await openDock(actor);
  const field = page.getByRole('textbox', { name: 'Payload of move' });
  const text = () => (field.element() as HTMLInputElement).value;
  actor.send({ type: 'move', x: 1 });
  await settled(text).toBe('{"x":1}');

  await field.click();
  actor.send({ type: 'move', x: 2 });
  await settled(() => dock.all('.log li').length).toBe(3);
  expect(text()).toBe('{"x":1}');
  await userEvent.keyboard('{Enter}');
  expect(actor.getSnapshot().context.x).toBe(1);

  await dock.button('Fit').click();
  actor.send({ type: 'move', x: 3 });
  await settled(text).toBe('{"x":3}');
});
