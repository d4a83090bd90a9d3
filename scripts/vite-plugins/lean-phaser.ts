import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { FACTORIES, LEFT_OUT, NAMED, PLUGINS, REPLACEMENTS } from './phaser-parts.ts';

const SOURCE = `${normalizePath(join(dirname(createRequire(import.meta.url).resolve('phaser/package.json')), 'src'))}/`;
const ENTRY = '\0lean-phaser';
const ADVICE = 'See scripts/vite-plugins/phaser-parts.ts.';

function entry(): string {
  const named = Object.entries(NAMED);
  const from = (path: string): string => JSON.stringify(SOURCE + path);
  const assign = (name: string, index: number): string => {
    const parents = name.split('.').slice(0, -1);
    return `${parents.reduce((code, part) => `(${code}.${part} ??= {})`, 'Phaser')}.${name.split('.').at(-1)} = part${index};`;
  };

  return [
    `import constants from ${from('const')};`,
    ...[...PLUGINS, ...Object.values(FACTORIES)].map((path) => `import ${from(path)};`),
    ...named.map(([, path], index) => `import part${index} from ${from(path)};`),
    'const Phaser = { ...constants };',
    ...named.map(([name], index) => assign(name, index)),
    'export default Phaser;',
  ].join('\n');
}

/** What JavaScript asks of Phaser that the build lacks. */
export function lackingIn(code: string): string[] {
  const names = [...code.matchAll(/\bPhaser\.([A-Z]\w*(?:\.\w+)*)/g)].map(([, name]) => `${name}.`);
  const factories = [...code.matchAll(/\b(?:scene|this)\.add\.(\w+)\(/g)].map(([, name = '']) => name);
  const known = [...Object.keys(NAMED), 'AUTO', 'CANVAS'];
  return [
    ...names
      .filter((name) => !known.some((start) => name.startsWith(`${start}.`)))
      .map((name) => `Phaser.${name.slice(0, -1)}`),
    ...factories.filter((name) => name !== 'existing' && !(name in FACTORIES)).map((name) => `add.${name}`),
  ];
}

/**
 * Builds the game on only those parts of Phaser that it uses. The build fails if the game names another, or if a new
 * Phaser no longer has something that is cut here, which would bring it back unnoticed.
 */
export function leanPhaser({ replacements = REPLACEMENTS, leftOut = LEFT_OUT } = {}): Plugin {
  const unmatched = new Set<string | RegExp>();

  return {
    name: 'lean-phaser',

    buildStart() {
      for (const cut of [...leftOut, ...replacements.map(([text]) => text)]) unmatched.add(cut);
    },

    resolveId: { order: 'pre', filter: { id: /^phaser$/ }, handler: () => ENTRY },

    load(id) {
      if (id === ENTRY) return entry();
      const path = id.slice(SOURCE.length);
      const cut = id.startsWith(SOURCE) && leftOut.find((pattern) => pattern.test(path));
      if (!cut) return null;
      unmatched.delete(cut);
      return `module.exports = function () { throw new Error(${JSON.stringify(`This build of Phaser has no ${path}.`)}); };`;
    },

    transform: {
      // By then the types are gone, which may name anything.
      order: 'post',
      handler(code, id) {
        if (id.startsWith(SOURCE)) {
          for (const [text] of replacements) if (code.includes(text)) unmatched.delete(text);
          return replacements.reduce((all, [text, replacement]) => all.replaceAll(text, replacement), code);
        }
        const [lacking] =
          /\/(scenes|src\/page|src\/game)\//.test(id) && !id.includes('node_modules') ? lackingIn(code) : [];
        return lacking ? this.error(`${id} uses ${lacking}, which the build leaves out. ${ADVICE}`) : null;
      },
    },

    buildEnd(error) {
      if (!error && unmatched.size > 0) this.error(`Phaser no longer has ${[...unmatched].join(', or ')}. ${ADVICE}`);
    },
  };
}
