import star from '../../assets/sprites/star.svg?raw';
import trophy from '../../assets/sprites/trophy.svg?raw';

// The title shows before the other sprites have come.

const addressOf = (drawing: string): string => `data:image/svg+xml,${encodeURIComponent(drawing)}`;

export const PICTURES = { star: addressOf(star), trophy: addressOf(trophy) };
