import { create, type Font, type Glyph, registerFormat } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { VARIATION_SELECTOR } from '../../measure/text/characters.ts';
import {
  damagedFont,
  fontForbidsEmbedding,
  notAFont,
  unusableOutlines,
} from '../../messages/print.ts';
import { Refusal } from '../../problems/errors.ts';
import { remember } from '../../util/once.ts';
import type { ShippedFace, ShippedFonts } from './shipped-faces.ts';
import { type Subset, trueTypeSubset } from './subset.ts';
import { type EmbeddedTypeface, readingFont } from './typeface.ts';

const REGULAR_WEIGHT = 400;
const opened = new WeakMap<Uint8Array, EmbeddedTypeface>();
const openedShipped = new WeakMap<ShippedFonts, Map<ShippedFace, EmbeddedTypeface>>();

type OpenFont = Font & {
  readonly directory: { readonly tables: Record<string, { offset: number; length: number }> };
};

/** Reads a TTF, OTF or TTC file, or refuses it with the reason. */
export async function openFont(bytes: Uint8Array): Promise<EmbeddedTypeface> {
  return remember(opened, bytes, () => readingFont(() => readTypeface(bytes)));
}

export function openShipped(fonts: ShippedFonts, face: ShippedFace): EmbeddedTypeface {
  const faces = remember(openedShipped, fonts, () => new Map());
  return remember(faces, face, () => ({
    ...readingFont(() => readTypeface(fonts(face))),
    bold: face.endsWith('-bold'),
  }));
}

function readTypeface(bytes: Uint8Array): EmbeddedTypeface {
  if (!TTFFont.probe(bytes) && !TrueTypeCollection.probe(bytes)) throw new Refusal(notAFont());
  registerFormat(TTFFont);
  registerFormat(TrueTypeCollection);
  const file = create(bytes);
  const face = ('fonts' in file ? japaneseFace(file.fonts) : file) as OpenFont;
  const { tables } = face.directory;
  if (Object.values(tables).some(({ offset, length }) => offset + length > bytes.length)) {
    throw new Refusal(damagedFont());
  }
  const name = face.postscriptName ?? 'Font';
  const rights = face['OS/2']?.fsType;
  const restricted = rights?.noEmbedding && !rights.viewOnly && !rights.editable;
  if (restricted || rights?.bitmapOnly || rights?.noSubsetting) {
    throw new Refusal(fontForbidsEmbedding(name));
  }
  const coloured = tables['COLR'] ?? tables['sbix'];
  if (coloured || !(tables['glyf'] ?? tables['CFF '])) throw new Refusal(unusableOutlines(name));

  // A variable font's default is often its thinnest weight.
  const font = face.variationAxes['wght'] ? face.getVariation({ wght: REGULAR_WEIGHT }) : face;
  const copiesGlyphs = font === face && !tables['CFF '];
  const tableBytes = new Map(
    Object.entries(tables).map(([tag, { offset, length }]) => [
      tag,
      new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length),
    ]),
  );
  const createSubset = (): Subset =>
    copiesGlyphs ? trueTypeSubset(tableBytes) : font.createSubset();
  // A subset is tried now, so that the settings screen can refuse a font that no PDF could use.
  createSubset().encode();
  const glyphs = new Map<string, Glyph | undefined>();
  return {
    kind: 'embedded',
    name,
    // One file serves both plain and bold text, so bold must always be imitated.
    bold: false,
    font,
    outlines: tables['glyf'] ? 'truetype' : 'cff',
    createSubset,
    glyphOf(character) {
      if (!glyphs.has(character)) {
        const found = readingFont(() => findGlyph(font, character));
        glyphs.set(character, found);
      }
      return glyphs.get(character);
    },
  };
}

/** A collection may hold a face for each of several languages. */
function japaneseFace(faces: readonly Font[]): Font | undefined {
  return faces.find((face) => /jp/i.test(face.postscriptName ?? '')) ?? faces[0];
}

function findGlyph(font: Font, character: string): Glyph | undefined {
  const [glyph] = font.glyphsForString(character);
  if (!glyph || glyph.id === 0 || !Number.isFinite(glyph.advanceWidth)) return undefined;
  return !VARIATION_SELECTOR.test(character) || hasVariant(font, character) ? glyph : undefined;
}

interface VariantRecord {
  readonly varSelector: number;
  readonly defaultUVS?: readonly { startUnicodeValue: number; additionalCount: number }[];
  readonly nonDefaultUVS?: readonly { unicodeValue: number }[];
}
interface CmapSubtable {
  readonly table?: { readonly varSelectors?: { toArray(): VariantRecord[] } };
}

/** fontkit answers with the base glyph for a variant that the font does not have. */
function hasVariant(font: Font, character: string): boolean {
  const [base = 0, selector] = [...character].map((each) => each.codePointAt(0));
  const { tables } = (font as Font & { cmap: { tables: readonly CmapSubtable[] } }).cmap;
  const record = tables
    .flatMap(({ table }) => table?.varSelectors?.toArray() ?? [])
    .find(({ varSelector }) => varSelector === selector);
  return Boolean(
    record?.nonDefaultUVS?.some(({ unicodeValue }) => unicodeValue === base) ||
    record?.defaultUVS?.some(
      ({ startUnicodeValue: first, additionalCount }) =>
        first <= base && base <= first + additionalCount,
    ),
  );
}
