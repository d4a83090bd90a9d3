import Phaser from 'phaser';
import { afterAll, expect, test, vi } from 'vitest';
import { backdropAt } from '../../../scenes/art/canvas/backdrop.ts';
import { drawCopy } from '../../../scenes/art/canvas/copies.ts';
import { drawOnCanvasBy, quickenCanvas } from '../../../scenes/art/canvas/quick-canvas.ts';

const SIZE = { width: 600, height: 400 };
const scene = await new Promise<Phaser.Scene>((resolve) => {
  function create(this: Phaser.Scene): void {
    resolve(this);
  }
  new Phaser.Game({ type: Phaser.CANVAS, ...SIZE, banner: false, audio: { noAudio: true }, scene: { create } });
});
const { game } = scene;
game.loop.sleep();
afterAll(() => game.destroy(true));

// No two of its sides are alike.
const picture = scene.textures.createCanvas('picture', 400, 400)!;
const slope = picture.context.createLinearGradient(0, 0, 400, 200);
for (const [stop, colour] of ['#f00', '#0f0', '#00f'].entries()) slope.addColorStop(stop / 2, colour);
picture.context.fillStyle = slope;
picture.context.fillRect(0, 0, 400, 400);

const image = (x: number, y: number, scale: number) => scene.add.image(x, y, 'picture').setScale(scale);

const PICTURES: Record<string, () => unknown> = {
  'turned, cropped and faint images in containers'() {
    const inner = scene.add.container(40, 0, [
      image(0, 0, 0.3).setRotation(1),
      image(90, 60, 0.3).setCrop(50, 20, 200, 300),
    ]);
    scene.add
      .container(200, 100, [inner.setAlpha(0.5), image(-200, 0, 0.2)])
      .setRotation(0.4)
      .setScale(1.2);
  },
  particles() {
    scene.add
      .particles(50, 0, 'picture', { emitting: false, scale: 0.4, rotate: 30, alpha: 0.7 })
      .emitParticleAt(200, 200);
  },
  'an enlarged backdrop': () => drawOnCanvasBy(image(-130, -70, 2).setOrigin(0), backdropAt(2)),
  'repeated tiles'() {
    for (let tile = 0; tile < 10; tile++)
      drawOnCanvasBy(image(50 + 50 * tile, 100, 0.1).setAngle(tile < 5 ? 0 : 90), drawCopy);
  },
  'cropped copies, which face each way'() {
    for (const angle of [0, 90, 180, -90])
      drawOnCanvasBy(
        image(300 + angle, 200 + angle / 2, 0.4)
          .setAngle(angle)
          .setCrop(50, 100, 300, 200),
        drawCopy,
      );
  },
  'lights, which add to what is under them and to nothing else'() {
    image(200, 200, 0.5);
    drawOnCanvasBy(image(250, 200, 0.5).setAngle(180).setBlendMode(Phaser.BlendModes.ADD), drawCopy);
    image(300, 300, 0.4);
  },
  marks() {
    for (const angle of [0, 45, 135, -90]) drawOnCanvasBy(image(250 + 2 * angle, 200, 0.15).setAngle(angle), drawCopy);
  },
};

function pixelsOf(add: () => unknown): Uint8ClampedArray {
  scene.children.removeAll();
  add();
  // A copy is made when a shape is drawn for the second time.
  for (let frame = 0; frame < 2; frame++) game.step(0, 0);
  return game.context.getImageData(0, 0, SIZE.width, SIZE.height).data;
}

const byPhaser = Object.entries(PICTURES).map(([name, add]) => ({ name, add, wanted: pixelsOf(add) }));
quickenCanvas();

test.each(byPhaser)('Canvas shows $name as Phaser would', ({ add, wanted }) => {
  const painted = wanted.filter((value, index) => index % 4 < 3 && value > 0).length;
  const wrong = pixelsOf(add).filter((value, index) => Math.abs(value - wanted[index]!) > 40).length;

  expect(painted).toBeGreaterThan(10_000);
  expect(wrong / painted).toBeLessThan(0.01);
});

test('what lies off the screen is not drawn', () => {
  const drawImage = vi.spyOn(game.context, 'drawImage');
  pixelsOf(() => [image(-30, 100, 0.1), image(300, 430, 0.1), image(-25, 100, 0.1).setAngle(45)]);

  // One image, in two frames.
  expect(drawImage).toHaveBeenCalledTimes(2);
});

test('things of one shape share a copy, and one that changes in every frame gets none', () => {
  const made = vi.spyOn(document, 'createElement');
  const row = () => [0, 1, 2, 3].map((tile) => drawOnCanvasBy(image(100 * tile, 100, 0.21), drawCopy));
  pixelsOf(row);
  expect(made).toHaveBeenCalledTimes(1);

  const growing = drawOnCanvasBy(image(300, 300, 1), drawCopy);
  for (let frame = 0; frame < 10; frame++) {
    growing.setScale(0.61 + frame / 100);
    game.step(0, 0);
  }
  expect(made).toHaveBeenCalledTimes(1);
});
