import type Phaser from 'phaser';

/** Each holds a scene more than the one before. */
const MODES = ['running', 'paused', 'asleep'] as const;
export type Mode = (typeof MODES)[number];

const CALLS = { pause: 'paused', resume: 'running', sleep: 'asleep', wake: 'running' } as const;
type Call = keyof typeof CALLS;
type Calls = Pick<Phaser.Scenes.Systems, Call>;

function modeOf(sys: Phaser.Scenes.Systems): Mode {
  if (sys.isSleeping()) return 'asleep';
  return sys.isPaused() ? 'paused' : 'running';
}

/** Tweens run on the wall clock, and would leap ahead by a pause of up to half a second. */
function skipIdleTime(tweens: Phaser.Tweens.TweenManager | undefined): void {
  if (!tweens) return;
  const idleMs = Date.now() - tweens.prevTime;
  tweens.startTime += idleMs;
  tweens.prevTime += idleMs;
}

/** Pauses a scene or puts it to sleep while the director or the game's own code wants that. Neither undoes the other. */
export class SceneMode {
  readonly #sys: Phaser.Scenes.Systems & { tweens?: Phaser.Tweens.TweenManager };
  readonly #phaser: Calls;
  #directed: Mode = 'running';
  /** What the game's own code wants. While the director lets the scene run, Phaser keeps that. */
  #own: Mode = 'running';
  #wasVisible = true;

  /** `onRefusal` hears of a call that would lift the director's own hold. */
  constructor(sys: Phaser.Scenes.Systems, onRefusal: (call: Call) => void) {
    const { pause, resume, sleep, wake, setVisible } = sys;
    this.#sys = sys;
    this.#phaser = { pause: pause.bind(sys), resume: resume.bind(sys), sleep: sleep.bind(sys), wake: wake.bind(sys) };

    sys.setVisible = (isVisible): Phaser.Scenes.Systems => {
      this.#wasVisible = isVisible;
      return setVisible.call(sys, isVisible);
    };

    for (const call of ['pause', 'resume', 'sleep', 'wake'] as const) {
      sys[call] = (data?: object): Phaser.Scenes.Systems => {
        if (this.#directed === 'running') return this.#phaser[call](data);

        if (CALLS[call] === 'running' && this.#own === 'running') onRefusal(call);
        this.#own = CALLS[call];
        this.#apply(data);
        return sys;
      };
    }
  }

  /** Only for a scene that has been created: Phaser drops a pause while it loads. */
  direct(mode: Mode): void {
    const was = this.#directed;
    if (mode === was) return;

    if (was === 'running') this.#own = modeOf(this.#sys);
    if (mode === 'asleep') this.#wasVisible = this.#sys.isVisible() || this.#own === 'asleep';
    this.#directed = mode;
    this.#apply();
    // Waking shows a scene, even one that had hidden itself.
    if (was === 'asleep' && !this.#wasVisible) this.#sys.setVisible(false);
  }

  #apply(data?: object): void {
    const was = modeOf(this.#sys);
    const mode = MODES.indexOf(this.#own) > MODES.indexOf(this.#directed) ? this.#own : this.#directed;
    if (mode === was) return;

    if (was !== 'running') skipIdleTime(this.#sys.tweens);
    // Phaser goes between paused and sleeping only by way of running.
    if (was === 'paused') this.#phaser.resume(data);
    if (was === 'asleep') this.#phaser.wake(data);
    if (mode === 'paused') this.#phaser.pause(data);
    if (mode === 'asleep') this.#phaser.sleep(data);
  }
}
