import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { diagramOf } from '../../../src/kit/inspector/diagram/diagram.ts';
import { mermaidOf } from '../../../src/kit/inspector/diagram/mermaid.ts';
import { kettle } from '../../support/sample-machines.ts';

test('a chart is written with as much detail as was chosen', () => {
  expect(mermaidOf(diagramOf(kettle), 'Events')).toMatchInlineSnapshot(`
    "stateDiagram-v2
      state "cold" as s1_cold
      [*] --> s1_cold
      state "heating" as s2_heating
      s1_cold --> s2_heating : press
      s2_heating --> s1_cold : after 90000 ms
    "
  `);
  expect(mermaidOf(diagramOf(kettle), 'Everything')).toMatchInlineSnapshot(`
    "stateDiagram-v2
      state "cold" as s1_cold
      s1_cold : tags safe
      [*] --> s1_cold
      state "heating" as s2_heating
      s2_heating : It takes as long as anyone watches it, and a good deal less when nobody does.
      s2_heating : entry / hum, assign boils
      s2_heating : exit / whistle
      s2_heating : shake / raise press
      s1_cold --> s2_heating : press [hasWater] / click
      s2_heating --> s1_cold : after 90000 ms
    "
  `);
});

test('regions, history, final states and awkward names keep to the syntax', () => {
  const machine = createMachine({
    initial: 'state',
    on: { 'a;b:c': '.end' },
    states: {
      state: {
        type: 'parallel',
        on: { 'direction LR': {}, 'end note': {} },
        states: {
          '<b>"x"': {},
          right: { initial: 'a', states: { a: {}, last: { type: 'history', history: 'deep' } } },
        },
      },
      end: { type: 'final' },
    },
  });
  expect(mermaidOf(diagramOf(machine), 'Guards')).toMatchInlineSnapshot(`
    "stateDiagram-v2
      state "state" as s1_state {
        state "#60;b#62;#34;x#34;" as s2_bx
        --
        state "right" as s3_right {
          state "a" as s4_a
          [*] --> s4_a
          state "H#42; last" as s5_last
        }
      }
      note left of s1_state
        direction#32;LR
        end#32;note
      end note
      [*] --> s1_state
      state "end" as s6_end
      s6_end --> [*]
      state "any state" as s0_machine
      s0_machine --> s6_end : a#59;b#58;c
    "
  `);
});
