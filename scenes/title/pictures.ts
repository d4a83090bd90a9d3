import star from '../../assets/sprites/star.svg?raw';
import trophy from '../../assets/sprites/trophy.svg?raw';
import { svgAddress } from '../art/svg-address.ts';

// The title shows before the other sprites have come.

export const PICTURES = { star: svgAddress(star), trophy: svgAddress(trophy) };
