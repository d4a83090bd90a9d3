import * as Phaser from 'phaser';
import { drawTextures } from './art.ts';
import { LEVELS, TILE } from './levels.ts';
import type { Run } from './machine.ts';

const SPEED = 200;
const JUMP_SPEED = 520;

/** An ordinary Arcade scene. Its row has `usesClock`, so nothing here moves until the player has control. */
export class Level extends Phaser.Scene {
  #hopper!: Phaser.Types.Physics.Arcade.SpriteWithDynamicBody;
  #keys: Phaser.Types.Input.Keyboard.CursorKeys | undefined;
  #run!: Run<number>;

  /** How far across the level the player is, from 0 to 1. */
  get progress(): number {
    return this.#hopper.x / this.physics.world.bounds.width;
  }

  create(run: Run<number>): void {
    const rows = LEVELS[run.data] ?? [];
    const [width, height] = [(rows[0]?.length ?? 0) * TILE, rows.length * TILE];
    this.#run = run;

    drawTextures(this);
    for (let x = 0; x < width; x += 260)
      this.add.ellipse(x, height, 380, 300 + (x % 170), 0xa8dcc0).setScrollFactor(0.4);
    this.#hopper = this.physics.add
      .sprite(0, 0, 'hopper')
      .setSize(20, 26)
      .setOffset(5, 4)
      .setCollideWorldBounds()
      .setDepth(1);
    this.#build(rows);

    this.physics.world.setBounds(0, 0, width, height, true, true, false, false);
    this.cameras.main.setBounds(0, 0, width, height).startFollow(this.#hopper, true);
    this.#keys = this.input.keyboard?.createCursorKeys();
    this.input.keyboard?.on('keydown-ESC', (event: KeyboardEvent) => event.repeat || run.send({ type: 'pause' }));
  }

  override update(): void {
    if (!this.#keys) return;
    const hopper = this.#hopper;
    const { left, right, up, space } = this.#keys;
    const heading = Number(right.isDown) - Number(left.isDown);

    hopper.setVelocityX(heading * SPEED);
    if (heading !== 0) hopper.setFlipX(heading < 0);
    if ((up.isDown || space.isDown) && hopper.body.blocked.down) hopper.setVelocityY(-JUMP_SPEED);
    if (hopper.y > this.physics.world.bounds.height + TILE) this.#run.send({ type: 'hurt' });
  }

  #build(rows: readonly string[]): void {
    const ground = this.physics.add.staticGroup();
    this.physics.add.collider(this.#hopper, ground);

    for (const [row, cells] of rows.entries()) {
      for (const [column, cell] of [...cells].entries()) {
        const [x, y] = [(column + 0.5) * TILE, (row + 0.5) * TILE];
        if (cell === '#') ground.create(x, y, rows[row - 1]?.[column] === '#' ? 'earth' : 'grass');
        if (cell === '@') this.#hopper.setPosition(x, y - 2 * TILE);
        if (cell === '^')
          this.#place(x, y, 'spikes', () => this.#run.send({ type: 'hurt' }))
            .setSize(20, 12)
            .setOffset(5, 18);
        if (cell === 'F') this.#place(x, y, 'flag', () => this.#run.send({ type: 'flag' })).setSize(TILE, 20 * TILE);
        if (cell === 'o') this.#placeCoin(x, y);
      }
    }
  }

  #place(x: number, y: number, key: string, onTouch: () => void): Phaser.Physics.Arcade.Image {
    const image = this.physics.add.staticImage(x, y, key);
    this.physics.add.overlap(this.#hopper, image, onTouch);
    return image;
  }

  #placeCoin(x: number, y: number): void {
    const coin = this.#place(x, y, 'coin', () => {
      coin.disableBody(true, true);
      this.#run.send({ type: 'coin' });
      // The machine keeps the count. Where on the screen it happened concerns only the HUD.
      this.events.emit('coin', x - this.cameras.main.scrollX, y);
    });
    this.tweens.add({ targets: coin, y: y - 4, duration: 500, yoyo: true, repeat: -1, ease: 'Sine.InOut' });
  }
}
