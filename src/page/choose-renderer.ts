import type { Renderer } from './address.ts';

declare global {
  interface Window {
    /** The page makes it, while it waits for this code. */
    gpuTrial?: WebGLRenderingContext | null;
  }
}

const SIDE = 512;
const LAYERS = 16;
/** In pixels a millisecond. The weakest GPUs blend several times this, and a processor's core a fraction of it. */
const LEAST_FILL_RATE = 400_000;

const VERTEX_SHADER = 'attribute vec2 p; varying vec2 at; void main() { at = p; gl_Position = vec4(p, 0, 1); }';
const FRAGMENT_SHADER =
  'precision mediump float; uniform sampler2D t; varying vec2 at; void main() { gl_FragColor = texture2D(t, at); }';

/** To draw what a sprite is: a filtered, blended texture. This one covers the canvas. */
function prepare(gl: WebGLRenderingContext): void {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);

  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4 * 64 * 64).fill(128));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
}

function msToDraw(gl: WebGLRenderingContext, layers: number): number {
  const start = performance.now();
  for (let layer = 0; layer < layers; layer++) gl.drawArrays(gl.TRIANGLES, 0, 3);
  // Reading a pixel waits for the drawing.
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return performance.now() - start;
}

function fillsQuickly(gl: WebGLRenderingContext): boolean {
  Object.assign(gl.canvas, { width: SIDE, height: SIDE });
  gl.viewport(0, 0, SIDE, SIDE);
  prepare(gl);
  // The first drawing compiles the shaders.
  msToDraw(gl, 1);

  // The wait for an answer is taken off. A busy page can only make it seem slower, so it gets a second try.
  const isQuick = (): boolean => msToDraw(gl, LAYERS + 1) - msToDraw(gl, 1) < (LAYERS * SIDE * SIDE) / LEAST_FILL_RATE;
  return isQuick() || isQuick();
}

/**
 * WebGL drawn by the processor is several times slower than Canvas. Its name often gives it away, but WebKit calls
 * everything "Apple GPU", so whatever sounds like a GPU is timed.
 */
export function chooseRenderer(): Renderer {
  // A host may forbid the page's own script.
  const gl = window.gpuTrial ?? document.createElement('canvas').getContext('webgl', { antialias: false });
  if (!gl) return 'canvas';

  const unmasked = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(unmasked?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  const hasGpu = !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(name) && fillsQuickly(gl);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return hasGpu ? 'webgl' : 'canvas';
}
