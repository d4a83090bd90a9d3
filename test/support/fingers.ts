import type { GamePage } from './game-page.ts';

/** Real touches, several at a time. */
export async function fingersOn({ page }: GamePage) {
  const session = await page.context().newCDPSession(page);
  const down = new Map<number, { id: number; x: number; y: number }>();

  return {
    async put(id: number, x: number, y: number) {
      const type = down.has(id) ? 'touchMove' : 'touchStart';
      down.set(id, { id, x, y });
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [...down.values()] });
      // Moves are delivered with the next frame.
      await page.evaluate(() => new Promise(requestAnimationFrame));
    },
    async liftOne(id: number) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [down.get(id)!] });
      down.delete(id);
    },
    async lift() {
      down.clear();
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    },
  };
}
