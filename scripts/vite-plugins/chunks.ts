import type { Plugin, Rolldown } from 'vite';

/** A file of its own is parsed beside the game's, on another thread. */
const PHASER = /lean-phaser$|\/node_modules\/(phaser|eventemitter3)\//;
/** Chromium then compiles the file as it arrives, off the main thread, and not each function at its first call. */
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad\n';

/** Those modules, and all that they import at once. */
function importedBy(context: Rolldown.PluginContext, ids: readonly string[]): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const next of context.getModuleInfo(id)?.importedIds ?? []) found.add(next);
  return found;
}

/**
 * Makes three files of the first load (Phaser, the game, and what the viewer shares), and one of the main part.
 * Left alone, each thing that they share with a later part is
 * a file of its own, which is slower to fetch, and which a browser does not ask for again once it has failed.
 */
export function chunks(): Plugin {
  const names = new Map<string, string>();
  const groups = [{ debugName: 'chunks', name: (id: string) => names.get(id) }];

  return {
    name: 'chunks',
    config: () => ({
      build: { rolldownOptions: { output: { codeSplitting: { includeDependenciesRecursively: false, groups } } } },
    }),

    buildEnd(error) {
      if (error) return;
      const ids = [...this.getModuleIds()];
      const named = (end: string): string =>
        ids.find((id) => id.endsWith(end)) ?? this.error(`The build has no ${end}.`);
      const page = named('/index.html');
      const others = ids.filter((id) => id !== page && this.getModuleInfo(id)?.isEntry);

      names.clear();
      for (const id of importedBy(this, [named('/scenes/main-part.ts')])) names.set(id, 'main-part');
      for (const id of importedBy(this, [page])) names.set(id, PHASER.test(id) ? 'phaser' : 'index');
      for (const id of importedBy(this, others))
        if (names.get(id) === 'index') names.set(id, 'shared');
        else names.delete(id);
    },

    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        for (const chunk of Object.values(bundle))
          if (chunk.type === 'chunk' && ['index', 'shared', 'main-part'].includes(chunk.name))
            chunk.code = COMPILE_AT_ONCE + chunk.code;
      },
    },
  };
}
