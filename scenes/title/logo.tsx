import type { JSX } from 'preact';
import { COLOURS } from '../art/colours.ts';
import { addressOf } from '../ui/icon.tsx';

const WORDS = [
  { word: 'FINITE', baseline: -14, size: 124, colour: COLOURS.cream },
  { word: 'FRONT', baseline: 130, size: 176, colour: COLOURS.gold },
];
const STAR = 64;

export function Logo(): JSX.Element {
  return (
    <svg class="logo" viewBox="-320 -176 640 352" aria-hidden="true">
      <g transform="rotate(-3)" text-anchor="middle" stroke={COLOURS.ink} stroke-linejoin="round" paint-order="stroke">
        {[-232, 232].map((x) => (
          <image key={x} href={addressOf('star')} x={x - STAR / 2} y={-50 - STAR / 2} width={STAR} height={STAR} />
        ))}
        {WORDS.map(({ word, baseline, size, colour }) => (
          <g key={word} font-size={size} stroke-width={size / 6}>
            <text y={baseline + 10} fill={COLOURS.ink}>
              {word}
            </text>
            <text y={baseline} fill={colour}>
              {word}
            </text>
          </g>
        ))}
      </g>
    </svg>
  );
}
