export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Scenes draw in screen units. The screen is at least this large in them, held one way or the other. */
export const LEAST_SCREEN: Size = { width: 1280, height: 720 };
/** The page's styles switch at the same shape. */
const UPRIGHT_BELOW = 0.8;

export interface ScreenSize extends Size {
  readonly isUpright: boolean;
  /** How many of the given pixels make a screen unit. */
  readonly scale: number;
}

/** The screen that fills so many pixels. One with no size counts as the least. */
export function screenFilling({ width, height }: Size): ScreenSize {
  if (!(width > 0 && height > 0)) return { ...LEAST_SCREEN, isUpright: false, scale: 1 };

  const isUpright = width / height < UPRIGHT_BELOW;
  const [long, short] = isUpright ? [height, width] : [width, height];
  const scale = Math.min(long / LEAST_SCREEN.width, short / LEAST_SCREEN.height);
  return { width: width / scale, height: height / scale, isUpright, scale };
}
