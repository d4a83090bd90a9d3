import { base } from './guards-and-actions.ts';

const panel = { on: { back: 'drawing' } } as const;

/** The list of drafts, and the editor. A draft is stored as it changes, so it stays out of the context, as a world does. */
export const workshop = base.createStateConfig({
  id: 'workshop',
  description: 'Make a level.',
  initial: 'drafts',
  states: {
    drafts: { on: { edit: 'editor', back: '#title' } },
    editor: {
      id: 'editor',
      initial: 'drawing',
      on: { test: '#test' },
      states: {
        drawing: {
          on: {
            openPalette: 'palette',
            openDetails: 'details',
            openBrain: 'brain',
            askBot: 'botTrying',
            share: 'sharing',
            back: '#workshop.drafts',
          },
        },
        palette: panel,
        details: panel,
        brain: panel,
        botTrying: panel,
        sharing: panel,
        last: { type: 'history', target: 'drawing' },
      },
    },
  },
});
