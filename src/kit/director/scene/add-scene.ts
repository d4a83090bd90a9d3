import type Phaser from 'phaser';
import type { SceneSource } from '../screen-table.ts';

interface SceneHooks {
  init?(run: object): unknown;
  preload?(): unknown;
  create?(run: object): unknown;
  showProgress?(fraction: number): void;
  /** Phaser's types leave `destroy` out. */
  readonly sys: { destroy?(): void };
}

export type HookedScene = Phaser.Scene & SceneHooks;

/** Makes a new scene and gives it to Phaser under `key`, without starting it. `ownKey` is the one that it asked for. */
export function addScene(game: Phaser.Game, key: string, source: SceneSource): { scene: HookedScene; ownKey: string } {
  if (typeof source !== 'function') {
    const { showProgress, extend } = source;
    game.scene.add(key, { ...source, key, active: false, extend: { showProgress, ...extend } });
    return { scene: game.scene.getScene(key), ownKey: source.key ?? '' };
  }

  const scene = new source();
  // Phaser also takes a class that does not extend its own, and gives that its systems.
  const settings: Partial<Phaser.Types.Scenes.SettingsObject> = scene.sys?.settings ?? {};
  const ownKey = settings.key ?? '';
  Object.assign(settings, { key, active: false });

  function construct(): Phaser.Scene {
    return scene;
  }
  game.scene.add(key, construct);
  return { scene, ownKey };
}
