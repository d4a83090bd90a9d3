import { build } from 'vite';
import { expect, test } from 'vitest';
import { lackingIn, leanPhaser } from '../../scripts/vite-plugins/lean-phaser.ts';
import { LEFT_OUT, REPLACEMENTS } from '../../scripts/vite-plugins/phaser-parts.ts';

test('the build fails when a cut no longer matches Phaser, and names only that', async () => {
  const plugin = leanPhaser({
    replacements: [...REPLACEMENTS, ["require('./gone')", '{}']],
    leftOut: [...LEFT_OUT, /^moved/],
  });
  const building = build({
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin],
    build: { write: false, minify: false, rolldownOptions: { input: 'scenes/art/painting.ts' } },
  });
  await expect(building).rejects.toThrow("Phaser no longer has /^moved/, or require('./gone').");
});

test('what the build lacks is found, and what it has is not', () => {
  const code = 'Phaser.Math.Clamp(Phaser.Math.ClampAll, Phaser.Geom.Circle, scene.add.image(), this.add.sprite())';
  expect(lackingIn(code)).toEqual(['Phaser.Math.ClampAll', 'Phaser.Geom.Circle', 'add.sprite']);
});
