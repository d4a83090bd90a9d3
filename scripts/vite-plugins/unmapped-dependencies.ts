import type { Plugin } from 'vite';

/** For tests. Vite would put Phaser's source map into its script, which is then 24 MB instead of 8 for every page. */
export const unmappedDependencies: Plugin = {
  name: 'unmapped-dependencies',
  transform(code, id) {
    const { environment } = this;
    if (environment.mode !== 'dev' || !environment.depsOptimizer?.isOptimizedDepFile(id)) return null;
    // Vite keeps the old map unless the code has changed.
    return { code: `${code}\n`, map: { mappings: '' } };
  },
};
