import { base } from './guards-and-actions.ts';

/** The settings screen, which opens over the title's menu or the pause menu and goes back to it. */
export const settings = base.createStateConfig({
  initial: 'options',
  on: { back: 'menu' },
  states: {
    options: { on: { openControls: 'controls' } },
    controls: { on: { back: 'options' } },
  },
});
