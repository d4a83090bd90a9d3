import * as v from 'valibot';
import { decodeText } from './decode-text.ts';
import { fromXml } from './from-xml.ts';
import { quote, refuse } from './map-error.ts';
import { parseJson } from './parse-json.ts';
import { parseXml } from './parse-xml.ts';

const KINDS = ['map', 'tileset', 'template'] as const;
type Kind = (typeof KINDS)[number];

function checkKind(found: unknown, wanted: Kind): void {
  if (found === wanted) return;
  if (KINDS.some((kind) => kind === found)) refuse(`this is a Tiled ${found}, not a ${wanted}.`);
  refuse(
    `this is not a Tiled ${wanted}.${wanted === 'map' ? ' Choose a .tmx, .tmj or .json file that Tiled saved.' : ''}`,
  );
}

/** Other tools that write Tiled's JSON leave out its `type`. */
function kindOfJson(document: unknown): unknown {
  if (typeof document !== 'object' || document === null) return undefined;
  if ('type' in document) return document.type;
  return 'layers' in document && 'tilewidth' in document ? 'map' : undefined;
}

function parse(text: string, kind: Kind): unknown {
  const start = text.trimStart().charAt(0);
  if (start === '') refuse('the file is empty.');
  if (/^\s*<!doctype html/i.test(text)) checkKind('html', kind);
  if (start === '<') return fromXml(parseXml(text, (tag) => checkKind(tag, kind)));

  const document = start === '{' ? parseJson(text) : undefined;
  checkKind(kindOfJson(document), kind);
  return document;
}

function refuseIssue({ input, message, type, ...issue }: v.BaseIssue<unknown>): never {
  const path: readonly v.IssuePathItem[] = issue.path ?? [];
  const lines = path.map((step) => Object(step.input).line).filter(Number.isInteger);
  const place =
    lines.length > 0
      ? `line ${lines.at(-1)}`
      : path
          .slice(0, -1)
          .map(({ key }) => key)
          .join('.');
  const field = quote(String(path.at(-1)?.key));

  if (input === undefined) return refuse(`${field} is missing.`, place);
  return refuse(`${field} must be ${type === 'object' ? 'an object' : message}, not ${quote(input)}.`, place);
}

/** Reads one of Tiled's files, in XML or JSON. */
export function readDocument<TOutput>(
  bytes: Uint8Array,
  kind: Kind,
  schema: v.GenericSchema<unknown, TOutput>,
): TOutput {
  const result = v.safeParse(schema, parse(decodeText(bytes), kind), { abortEarly: true });
  return result.success ? result.output : refuseIssue(result.issues[0]);
}
