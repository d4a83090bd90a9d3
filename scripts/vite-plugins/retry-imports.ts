import type { Plugin } from 'vite';

const LAZY_IMPORT = /\bimport\((["'`]\.\/[\w.-]+\.js["'`])\)/g;

const HELPER = `
function importAfresh(path) {
  const failures = importAfresh[path] ?? 0;
  return import(failures ? path + '?try=' + failures : path).catch((error) => {
    importAfresh[path] = failures + 1;
    throw error;
  });
}
`;

/** A browser remembers that a module failed to load, and never asks again. This gives each new try a new address. */
export const retryImports: Plugin = {
  name: 'retry-imports',

  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk' || chunk.dynamicImports.length === 0) continue;

        const code = chunk.code.replace(LAZY_IMPORT, 'importAfresh($1)');
        if (code === chunk.code) this.error(`No lazy import was recognised in ${chunk.fileName}.`);
        chunk.code = code + HELPER;
      }
    },
  },
};
