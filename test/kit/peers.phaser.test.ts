// The browser gets its packages by another way than Node does.
import './peers.test.ts';
import Phaser from 'phaser';
import { expect, test } from 'vitest';

test('they run on Phaser 3 then, and otherwise on 4', () => {
  expect(Phaser.VERSION).toMatch(import.meta.env.PEERS === 'oldest' ? /^3\./ : /^4\./);
});
