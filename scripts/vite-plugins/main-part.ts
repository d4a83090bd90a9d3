import type { Plugin, Rolldown } from 'vite';

/** Those modules, and all that they import at once. */
function importedBy(context: Rolldown.PluginContext, ids: readonly string[]): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const next of context.getModuleInfo(id)?.importedIds ?? []) found.add(next);
  return found;
}

/**
 * Makes the main part one file. Left alone, each thing that it shares with a later part is a file of its own, which is
 * slower to fetch, and which a browser does not ask for again once it has failed.
 */
export function mainPart(): Plugin {
  let modules = new Set<string>();

  return {
    name: 'main-part',

    config: () => ({
      build: {
        rolldownOptions: {
          preserveEntrySignatures: false,
          output: {
            codeSplitting: {
              includeDependenciesRecursively: false,
              groups: [{ name: 'main-part', test: (id) => modules.has(id) }],
            },
          },
        },
      },
    }),

    buildEnd(error) {
      const ids = [...this.getModuleIds()];
      const first = importedBy(this, ids.filter((id) => this.getModuleInfo(id)?.isEntry));
      const main = importedBy(this, ids.filter((id) => id.endsWith('/scenes/main-part.ts')));
      modules = new Set([...main].filter((id) => !first.has(id)));
      if (!error && modules.size === 0) this.error('The build has no scenes/main-part.ts, or loads it at once.');
    },
  };
}
