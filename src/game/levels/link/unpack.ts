import { inflate } from '../../inflate.ts';
import { damaged } from './link-error.ts';

export function unpack(packed: Uint8Array, mostBytes: number): Uint8Array {
  try {
    return inflate(packed, mostBytes);
  } catch {
    return damaged('its data cannot be unpacked');
  }
}
