import type Phaser from 'phaser';

interface View {
  readonly object: Phaser.GameObjects.GameObject;
}

/** Keeps one view in a layer for each item in a list that changes. */
export class ViewList<TItem, TView extends View> {
  readonly #layer: Phaser.GameObjects.Container;
  readonly #create: (item: TItem) => TView;
  readonly #views = new Map<TItem, TView>();

  constructor(layer: Phaser.GameObjects.Container, create: (item: TItem) => TView) {
    this.#layer = layer;
    this.#create = create;
  }

  sync(items: readonly TItem[], draw?: (view: TView, item: TItem) => void): void {
    const wanted = new Set(items);
    for (const [item, view] of this.#views) {
      if (wanted.has(item)) continue;
      view.object.destroy();
      this.#views.delete(item);
    }

    for (const item of items) {
      const view = this.#views.get(item) ?? this.#add(item);
      draw?.(view, item);
    }
  }

  #add(item: TItem): TView {
    const view = this.#create(item);
    this.#layer.add(view.object);
    this.#views.set(item, view);
    return view;
  }
}
