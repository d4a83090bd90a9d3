import type { JSX } from 'preact';
import { UPGRADES, type Upgrade, type UpgradeId } from '../../machines/expedition/upgrades.ts';
import sheet from './build.css?inline';
import { addStyles } from './styles.ts';
import { UpgradeIcon } from './upgrade-icon.tsx';

interface BuildProps {
  readonly upgrades: readonly UpgradeId[];
  /** How much is shown of each. Screen readers are always given its name. */
  readonly detail: 'icons' | 'names' | 'words';
}

export function addBuildStyles(): void {
  addStyles('build', [sheet]);
}

/** The upgrades that a run has, in the order of their picking. */
export function Build({ upgrades, detail }: BuildProps): JSX.Element | null {
  if (upgrades.length === 0) return null;

  return (
    <ul class={`build with-${detail}`} aria-label="Your build" tabIndex={detail === 'words' ? 0 : undefined}>
      {upgrades.map((id) => {
        const { name, does, cost }: Upgrade = UPGRADES[id];
        return (
          <li key={id} title={detail === 'words' ? undefined : [`${name}:`, does, cost].join(' ').trim()}>
            <UpgradeIcon id={id} label={detail === 'icons' ? name : undefined} />
            {detail !== 'icons' && (
              <p>
                <b>{name}</b> {detail === 'words' && does} {detail === 'words' && cost && <em>{cost}</em>}
              </p>
            )}
          </li>
        );
      })}
    </ul>
  );
}
