import type { Vector } from '../../../../machines/level.ts';
import { random } from '../../../../machines/random.ts';

export const [WIDTH, HEIGHT] = [25, 13];
export const MIDDLE: Vector = { x: WIDTH / 2, y: HEIGHT / 2 };

/** Rows of marks, one to a tile. */
export type Drawing = string[][];
export interface Dice {
  seed: number;
}

const ACROSS: Readonly<Record<string, string>> = { '<': '>', '>': '<', '/': '&', '&': '/' };
const DOWN: Readonly<Record<string, string>> = { '^': 'v', v: '^', '/': '&', '&': '/' };

export function pick<TItem>(dice: Dice, items: readonly TItem[]): TItem {
  const item = items[Math.floor(random(dice) * items.length)];
  if (item === undefined) throw new Error('There is nothing to pick from.');
  return item;
}

export function drawingOf(text: string): Drawing {
  return text
    .trim()
    .split(/\s+/)
    .map((row) => [...row]);
}

/** From drawings that stand side by side, in rows with an empty line between. */
export function drawingsOf(sheet: string): Drawing[] {
  return sheet.split('\n\n').flatMap((band) => {
    const lines = band
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/ +/));
    return (lines[0] ?? []).map((_, column) => lines.map((line) => [...(line[column] ?? '')]));
  });
}

export function flippedAcross(drawing: Drawing): Drawing {
  return drawing.map((row) => row.map((mark) => ACROSS[mark] ?? mark).reverse());
}

export function flippedDown(drawing: Drawing): Drawing {
  return drawing.map((row) => row.map((mark) => DOWN[mark] ?? mark)).reverse();
}

export function flippedAtRandom(dice: Dice, drawing: Drawing): Drawing {
  const across = random(dice) < 0.5 ? flippedAcross(drawing) : drawing;
  return random(dice) < 0.5 ? flippedDown(across) : across;
}

/** All round a drawing is wall. */
export function markAt(drawing: Drawing, { x, y }: Vector): string {
  return drawing[Math.floor(y)]?.[Math.floor(x)] ?? '#';
}

export function setMark(drawing: Drawing, { x, y }: Vector, mark: string): void {
  const row = drawing[Math.floor(y)];
  if (row?.[Math.floor(x)]) row[Math.floor(x)] = mark;
}

/** The middles of the tiles that have any of these marks, in reading order. */
export function placesOf(drawing: Drawing, marks: string): Vector[] {
  const places: Vector[] = [];
  const wanted = new Set(marks);
  drawing.forEach((row, y) => {
    row.forEach((mark, x) => {
      if (wanted.has(mark)) places.push({ x: x + 0.5, y: y + 0.5 });
    });
  });
  return places;
}

export function opposite({ x, y }: Vector): Vector {
  return { x: WIDTH - x, y: HEIGHT - y };
}

/** Places that are each other's mirror images, in sets. */
export function twinsAmong(places: readonly Vector[]): Vector[][] {
  const sets = new Map<number, Vector[]>();
  for (const at of places) {
    const key = Math.abs(at.x - MIDDLE.x) + WIDTH * Math.abs(at.y - MIDDLE.y);
    sets.set(key, [...(sets.get(key) ?? []), at]);
  }
  return [...sets.values()];
}
