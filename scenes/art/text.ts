import bodyFont from '@fontsource/fredoka/files/fredoka-latin-500-normal.woff2?url';
import displayFont from '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff2?url';
import type Phaser from 'phaser';
import { COLOURS } from './colours.ts';
import { densityOf } from './screen.ts';

interface TextOptions {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly colour?: string;
  /** `body` is for sentences, `display` for labels, and `outlined` stands out over a picture. */
  readonly face?: 'body' | 'display' | 'outlined';
  readonly align?: 'left' | 'center' | 'right';
  readonly wrapAt?: number;
}

const ORIGINS = { left: 0, center: 0.5, right: 1 } as const;

export function loadFonts(scene: Phaser.Scene): void {
  const loaded = [...document.fonts].map(({ family }) => family);

  // Phaser keeps no cache of fonts, and would add each a second time.
  for (const [family, url] of Object.entries({ Fredoka: bodyFont, LilitaOne: displayFont })) {
    if (!loaded.includes(family)) scene.load.font(family, url, 'woff2');
  }
}

export function addText(scene: Phaser.Scene, words: string, options: TextOptions): Phaser.GameObjects.Text {
  const { x, y, size, colour = COLOURS.cream, face = 'display', align = 'center', wrapAt } = options;
  const outline = face === 'outlined' ? Math.max(size / 6, 5) : 0;

  return scene.add
    .text(x, y, words, {
      fontFamily: `${face === 'body' ? 'Fredoka' : 'LilitaOne'}, system-ui, sans-serif`,
      fontSize: size,
      color: colour,
      align,
      stroke: COLOURS.ink,
      strokeThickness: outline,
      padding: { y: 2 },
      wordWrap: { width: wrapAt, useAdvancedWrap: true },
      resolution: densityOf(scene) * 2,
    })
    .setOrigin(ORIGINS[align], 0.5);
}

/** `1:07`, rounded up. */
export function formatTime(seconds: number): string {
  const whole = Math.ceil(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export function formatNumber(value: number): string {
  return value.toLocaleString('en');
}

const LEAST_SCALE = 0.7;

/** Makes a line no wider than so many units: first smaller, and then shorter. */
export function shrinkToFit(text: Phaser.GameObjects.Text, width: number): Phaser.GameObjects.Text {
  const letters = [...text.text];
  for (let kept = letters.length; text.width * LEAST_SCALE > width && kept > 1; ) {
    kept = Math.min(Math.floor((kept * width) / (text.width * LEAST_SCALE)), kept - 1);
    text.setText(`${letters.slice(0, kept).join('')}…`);
  }
  return text.setScale(Math.min(width / text.width, 1));
}
