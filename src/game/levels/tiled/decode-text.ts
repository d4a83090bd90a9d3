import { unicodeEncodingOf } from '../../unicode.ts';
import { LIMITS } from './limits.ts';
import { quote, refuse } from './map-error.ts';

const DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/;

/** For a caller to use before it reads a file. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  refuse(`the file has ${(Math.ceil(bytes / 1e5) / 10).toFixed(1)} MB, and the limit is ${LIMITS.fileBytes / 1e6} MB.`);
}

function encodingOf(bytes: Uint8Array): string {
  const given = unicodeEncodingOf(bytes);
  if (given) return given;

  const declared = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1]?.trim() ?? 'utf-8';
  // It was readable byte by byte, so an editor has saved it as UTF-8 and left the declaration alone.
  return /^(utf-?(16|32)|ucs)/i.test(declared) ? 'utf-8' : declared;
}

function decoderFor(encoding: string, options: TextDecoderOptions): TextDecoder {
  try {
    return new TextDecoder(encoding, options);
  } catch {
    return refuse(`the file declares the encoding ${quote(encoding)}, which is unknown. Save it as UTF-8.`);
  }
}

export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const encoding = encodingOf(bytes);
  const decoder = decoderFor(encoding, { fatal: true });

  try {
    // As a stream, because Node 20 otherwise reads windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const text = decoderFor(encoding, {}).decode(bytes);
    // Whatever else it is, the reader will say that it is no map.
    if (!/^\s*[<{]/.test(text)) return text;

    const spoilt = text.indexOf('\uFFFD');
    if (spoilt === text.length - 1) refuse('the file is cut off in the middle of a letter.');
    const line = text.slice(0, spoilt).split('\n').length;
    return refuse(`the text is not valid ${decoder.encoding.toUpperCase()}. Save the file as UTF-8.`, `line ${line}`);
  }
}
