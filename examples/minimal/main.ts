import { direct, fade, iris, type SceneRun, slide } from 'finite-front/director';
import Phaser from 'phaser';
import { machine } from './machine.ts';

type Run = SceneRun<typeof machine>;

function say(scene: Phaser.Scene, words: string, y = 180): Phaser.GameObjects.Text {
  return scene.add.text(320, y, words, { font: 'bold 30px sans-serif', align: 'center' }).setOrigin(0.5);
}

class Title extends Phaser.Scene {
  create(run: Run): void {
    say(this, 'Five balloons, five seconds.\nClick to start.');
    this.input.on('pointerdown', () => run.send({ type: 'start' }));
  }
}

class Play extends Phaser.Scene {
  create(run: Run): void {
    const balloon = this.add.ellipse(0, 0, 70, 88, 0xff5964).setInteractive();
    balloon.on('pointerdown', () => run.send({ type: 'pop' }));
    run.watch(
      (snapshot) => snapshot.context.pops,
      (pops) => balloon.setPosition(100 + ((pops * 270) % 450), 230 + ((pops * 110) % 90)),
    );
    // The machine does not know how high the balloon has risen, so the scene adds that to each capture.
    if (typeof run.restored === 'number') balloon.y = run.restored;
    run.onCapture(() => balloon.y);
    const secondsLeft = (): string => ((run.clock.timeLeft('play') ?? 0) / 1000).toFixed(1);
    const countdown = say(this, secondsLeft(), 36);
    run.onTick(() => countdown.setText(secondsLeft()));
    run.onTick(() => balloon.setY(balloon.y - 0.5));
  }
}

class Result extends Phaser.Scene {
  create(run: SceneRun<typeof machine, number>): void {
    say(this, run.data === 5 ? 'You popped them all!' : `Time! You popped ${run.data} of 5.`);
  }
}

export const game = new Phaser.Game({ width: 640, height: 360, backgroundColor: '#2d7dd2' });

export const director = direct(game, machine, {
  title: { scene: Title, enter: fade() },
  play: { scene: Play, enter: iris() },
  result: { scene: Result, data: (context) => context.pops, enter: slide() },
});
