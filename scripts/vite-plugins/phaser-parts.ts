// What the game's build has of Phaser. Paths are within Phaser's `src`.

/** What code may name after `Phaser.` or `add.`, and the module that makes it so. */
export const NAMED: Readonly<Record<string, string>> = {
  BlendModes: 'renderer/BlendModes',
  'Core.Events': 'core/events',
  Game: 'core/Game',
  'GameObjects.Container': 'gameobjects/container/Container',
  'GameObjects.Graphics': 'gameobjects/graphics/Graphics',
  'GameObjects.Image': 'gameobjects/image/Image',
  'GameObjects.Particles.ParticleEmitter': 'gameobjects/particles/ParticleEmitter',
  'Loader.File': 'loader/File',
  'Math.Between': 'math/Between',
  'Math.Clamp': 'math/Clamp',
  'Math.Easing': 'math/easing',
  'Math.FloatBetween': 'math/FloatBetween',
  'Math.Interpolation': 'math/interpolation',
  'Math.RadToDeg': 'math/RadToDeg',
  'Math.RandomDataGenerator': 'math/random-data-generator/RandomDataGenerator',
  'Math.Vector2': 'math/Vector2',
  'Scale.Events': 'scale/events',
  'Scale.ScaleModes': 'scale/const/SCALE_MODE_CONST',
  Scene: 'scene/Scene',
  'Scenes.Events': 'scene/events',
  'Utils.String.UUID': 'utils/string/UUID',
};

/** The names that a scene's `add` has, besides `existing`. */
export const FACTORIES: Readonly<Record<string, string>> = {
  container: 'gameobjects/container/ContainerFactory',
  graphics: 'gameobjects/graphics/GraphicsFactory',
  image: 'gameobjects/image/ImageFactory',
  particles: 'gameobjects/particles/ParticleEmitterFactory',
  text: 'gameobjects/text/TextFactory',
};

/** Each registers itself with every scene. */
export const PLUGINS: readonly string[] = [
  'events/EventEmitter',
  'cameras/2d/CameraManager',
  'gameobjects/GameObjectCreator',
  'gameobjects/GameObjectFactory',
  'scene/ScenePlugin',
  'gameobjects/DisplayList',
  'gameobjects/UpdateList',
  'loader/LoaderPlugin',
];

/** Classes that those parts import, and that the game never makes. One that is made after all throws. */
export const LEFT_OUT: readonly RegExp[] = [
  /^input\/(keyboard|mouse|touch)\/\w+Manager\.js/,
  /^textures\/DynamicTexture\.js/,
  /^renderer\/webgl\/renderNodes\/filters\//,
  /^renderer\/webgl\/renderNodes\/(BatchHandler(PointLight|Strip)|DynamicTextureHandler)\.js/,
  /^renderer\/webgl\/renderNodes\/(submitter|transformer)\/\w+(Tile|TilemapGPULayer|Stamp|Vertex|MeshToQuad)\.js/,
];

/** Phaser's own build replaces `typeof NAME` with each of these. */
const FEATURES = {
  CANVAS_RENDERER: true,
  WEBGL_RENDERER: true,
  WEBGL_DEBUG: false,
  FEATURE_SOUND: false,
  PLUGIN_CAMERA3D: false,
  PLUGIN_FBINSTANT: false,
};

/** Texts in Phaser's source, and what takes their place. */
export const REPLACEMENTS: readonly (readonly [string, string])[] = [
  ...Object.entries(FEATURES).map(([name, isOn]) => [`typeof ${name}`, String(isOn)] as const),
  ["require('phaser3spectorjs')", '{}'],
  ["require('../sound/SoundManagerCreator')", '{}'],
  // Phaser tries the device out as it loads. Only WebGL's trial matters to the game, and only if that is to be used.
  [
    'Features.webGL = testWebGL();',
    "var hasWebGL; Object.defineProperty(Features, 'webGL', { get: () => (hasWebGL ??= testWebGL()) });",
  ],
  ["audio: require('./Audio')", 'audio: {}'],
  ["video: require('./Video')", 'video: {}'],
  ['CanvasFeatures.supportNewBlendModes = checkBlendMode();', ''],
  ['CanvasFeatures.supportInverseAlpha = checkInverseAlpha();', ''],
  // These two take all of the maths, only to seed its generator and to use it.
  ["require('../math/')", "{ RandomDataGenerator: require('../math/random-data-generator/RandomDataGenerator') }"],
  ["require('../../math')", "{ RND: new (require('../../math/random-data-generator/RandomDataGenerator'))() }"],
];
