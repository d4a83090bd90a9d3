import type Phaser from 'phaser';

/** Phaser marks the node of each DOM element with its game object. */
interface Marked extends Element {
  phaser?: Phaser.GameObjects.DOMElement;
}

/** Takes a scene's DOM elements out of reach of the pointer, the keyboard and screen readers, and gives them back. */
export class InertElements {
  readonly #scene: Phaser.Scene;
  readonly #container: HTMLElement | null;
  /** Those that the scene made inert itself are not here, and stay so. */
  readonly #taken = new Set<Element>();
  #focused: HTMLElement | undefined;

  constructor(scene: Phaser.Scene) {
    this.#scene = scene;
    this.#container = scene.sys.game.domContainer;
  }

  /** Safe to repeat, which catches new elements. */
  take(): void {
    const nodes: Iterable<Marked> = this.#container?.children ?? [];

    for (const node of nodes) {
      if (node.phaser?.scene !== this.#scene || node.hasAttribute('inert')) continue;

      const { activeElement } = document;
      if (activeElement instanceof HTMLElement && node.contains(activeElement)) this.#focused = activeElement;
      node.setAttribute('inert', '');
      this.#taken.add(node);
    }
  }

  /** A node may outlive its scene, and be used again. */
  end(): void {
    this.#focused = undefined;
    this.giveBack();
  }

  giveBack(): void {
    if (this.#taken.size === 0) return;
    for (const node of this.#taken) node.removeAttribute('inert');
    this.#taken.clear();

    // An inert element loses the focus. It gets it back, unless the player has put it somewhere else since.
    if (document.hasFocus() && document.activeElement === document.body) this.#focused?.focus({ preventScroll: true });
    this.#focused = undefined;
  }
}
