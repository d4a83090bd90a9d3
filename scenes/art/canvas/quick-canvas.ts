import Phaser from 'phaser';
import {
  type Camera,
  type Cutting,
  cuttingOf,
  drawCutting,
  isSeen,
  type Matrix,
  type Picture,
  product,
  type Renderer,
  transformOf,
  viewOf,
} from './cutting.ts';

// Phaser's Canvas renderer saves and restores the context round every picture, and draws those off the screen too. These
// take the place of its three busiest parts. They lack what the game has no use for: masks, scrolling and atlases.

type Image = Phaser.GameObjects.Image;
type Container = Phaser.GameObjects.Container;
type Emitter = Phaser.GameObjects.Particles.ParticleEmitter;

/** What Phaser calls on each thing that it draws, and leaves out of its types. */
interface Drawable extends Phaser.GameObjects.GameObject {
  alpha: number;
  renderCanvas(renderer: Renderer, self: Drawable, camera: Camera, parent?: Matrix): void;
}

export type DrawCutting = (pen: CanvasRenderingContext2D, cutting: Cutting, canvas: Renderer) => void;

/** For images and particles that have a quicker way to the same pixels. */
const shortCuts = new WeakMap<Image | Emitter, DrawCutting>();

export function drawOnCanvasBy<TThing extends Image | Emitter>(thing: TThing, draw: DrawCutting): TThing {
  shortCuts.set(thing, draw);
  return thing;
}

function pictureOf({ source }: Phaser.Textures.Frame): Picture {
  // Only WebGL has textures of other kinds.
  return source.image as Picture;
}

function drawImage(renderer: Renderer, image: Image, camera: Camera, parent?: Matrix): void {
  const { frame } = image;
  const isLight = image.blendMode === Phaser.BlendModes.ADD;
  if (image.flipX || image.flipY || !(isLight || image.blendMode === Phaser.BlendModes.NORMAL)) {
    renderer.batchSprite(image, frame, camera, parent);
    return;
  }

  // Phaser has no way to read a crop back.
  const crop = image.isCropped && (image as unknown as { _crop: Record<'cx' | 'cy' | 'cw' | 'ch', number> })._crop;
  const cutting = cuttingOf(
    pictureOf(frame),
    crop
      ? { x: crop.cx, y: crop.cy, width: crop.cw, height: crop.ch }
      : { x: 0, y: 0, width: frame.cutWidth, height: frame.cutHeight },
    product(viewOf(camera, parent), transformOf(image)),
    { x: image.displayOriginX, y: image.displayOriginY },
  );
  if (!isSeen(cutting, renderer)) return;

  const pen = renderer.currentContext;
  pen.globalAlpha = camera.alpha * image.alpha;
  if (isLight) pen.globalCompositeOperation = 'lighter';
  (shortCuts.get(image) ?? drawCutting)(pen, cutting, renderer);
  if (isLight) pen.globalCompositeOperation = 'source-over';
}

function drawParticles(renderer: Renderer, emitter: Emitter, camera: Camera, parent?: Matrix): void {
  if (emitter.getAliveParticleCount() === 0) return;
  const [pen, view] = [renderer.currentContext, product(viewOf(camera, parent), transformOf(emitter))];
  const draw = shortCuts.get(emitter) ?? drawCutting;

  emitter.forEachAlive((particle) => {
    const { frame } = particle;
    const alpha = particle.alpha * emitter.alpha * camera.alpha;
    const cutting = cuttingOf(
      pictureOf(frame),
      { x: 0, y: 0, width: frame.cutWidth, height: frame.cutHeight },
      product(view, transformOf(particle)),
      { x: frame.halfWidth, y: frame.halfHeight },
    );
    if (alpha <= 0 || !isSeen(cutting, renderer)) return;
    pen.globalAlpha = alpha;
    draw(pen, cutting, renderer);
  }, undefined);
}

function drawContainer(renderer: Renderer, container: Container, camera: Camera, parent?: Matrix): void {
  const { list, alpha, localTransform: matrix } = container;
  if (list.length === 0) return;
  matrix.applyITRS(container.x, container.y, container.rotation, container.scaleX, container.scaleY);
  parent?.multiply(matrix, matrix);

  for (const child of list as Drawable[]) {
    if (!child.willRender(camera)) continue;
    if (alpha === 1) {
      child.renderCanvas(renderer, child, camera, matrix);
      continue;
    }
    const own = child.alpha;
    child.alpha = own * alpha;
    child.renderCanvas(renderer, child, camera, matrix);
    child.alpha = own;
  }
}

export function quickenCanvas(): void {
  Object.assign(Phaser.GameObjects.Image.prototype, { renderCanvas: drawImage });
  Object.assign(Phaser.GameObjects.Container.prototype, { renderCanvas: drawContainer });
  Object.assign(Phaser.GameObjects.Particles.ParticleEmitter.prototype, { renderCanvas: drawParticles });
}
