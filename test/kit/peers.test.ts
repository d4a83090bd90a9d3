import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import * as oldest from 'xstate-oldest';
import { devDependencies, peerDependencies } from '../../package.json';

test('the tests run on the oldest peers if they are asked to, and only then', () => {
  expect(createActor === oldest.createActor).toBe(import.meta.env.PEERS === 'oldest');
});

test('the oldest XState that is tested is the oldest that can be installed', () => {
  expect(peerDependencies.xstate).toBe(devDependencies['xstate-oldest'].replace('npm:xstate@', '^'));
});
