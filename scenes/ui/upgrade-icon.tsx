import type { JSX } from 'preact';
import type { UpgradeId } from '../../machines/expedition/upgrades.ts';
import { Icon } from './icon.tsx';

export function UpgradeIcon({ label }: { id: UpgradeId; label?: string }): JSX.Element {
  return <Icon name="crate" label={label} />;
}
