import pLimit from 'p-limit';
import type { Attachment } from '../../data/records.ts';
import { FillError } from '../../problems/errors.ts';
import { causeOf, ProblemLog } from '../../problems/problem-log.ts';
import type { Part } from '../../template/command.ts';
import type { PictureRequest } from '../../template/fill/fill-part.ts';
import { fillCell } from '../../template/fill/fill-text.ts';
import { type Picture, readPicture } from '../../xlsx/picture.ts';
import { store } from '../../xlsx/zip/packed.ts';
import { fileUnavailable } from '../causes.ts';
import type { Draft } from '../draft/draft.ts';
import { walkRows } from '../layout/walk.ts';

export type LoadFile = (file: Attachment) => Promise<Uint8Array>;

/** A picture in the output's package. */
export interface StoredPicture extends Picture {
  readonly path: string;
}

const AT_A_TIME = 4;

/** Fetches or draws each picture that a file shows, once, before its rows are written. */
export class PictureStore {
  private readonly draft: Draft;
  private readonly outcomes = new Map<string, StoredPicture | FillError | undefined>();
  private readonly byChecksum = new Map<string, StoredPicture[]>();

  constructor(draft: Draft) {
    this.draft = draft;
  }

  /** Undefined for a file that is no picture. Throws a FillError for one that could not be had. */
  get(request: PictureRequest): StoredPicture | undefined {
    const outcome = this.outcomes.get(keyOf(request));
    if (outcome instanceof FillError) throw outcome;
    return outcome;
  }

  async load(loadFile: LoadFile | undefined, onLoaded: (fraction: number) => void): Promise<void> {
    const requests = await findRequests(this.draft);
    const limit = pLimit(AT_A_TIME);
    const loading = requests.map((request) =>
      limit(() => bytesOf(request, loadFile).catch(asOutcome)),
    );
    // A failure is met when its turn comes, and must not count as unhandled until then.
    for (const each of loading) each.catch(() => undefined);
    try {
      // In order, so that the same data gives the same file.
      for (const [index, request] of requests.entries()) {
        const bytes = await loading[index];
        this.outcomes.set(
          keyOf(request),
          !bytes || bytes instanceof FillError ? bytes : this.add(bytes),
        );
        onLoaded((index + 1) / requests.length);
        await this.draft.pace.rest();
      }
    } finally {
      limit.clearQueue();
    }
  }

  private add(bytes: Uint8Array): StoredPicture | undefined {
    const picture = readPicture(bytes);
    if (!picture) return undefined;
    const packed = store(picture.bytes);
    const key = `${packed.crc} ${packed.size}`;
    const alike = this.byChecksum.get(key) ?? [];
    const same = alike.find((other) =>
      other.bytes.every((byte, index) => byte === picture.bytes[index]),
    );
    const { parts } = this.draft;
    const stored = {
      ...picture,
      path: same?.path ?? parts.freePath(`xl/media/picture.${picture.format}`),
    };
    if (same) return stored;
    parts.put(stored.path, packed, `image/${picture.format}`);
    this.byChecksum.set(key, [...alike, stored]);
    return stored;
  }
}

function asOutcome(error: unknown): FillError {
  return new FillError(causeOf(error));
}

function keyOf(request: PictureRequest): string {
  return request.kind === 'file'
    ? `file ${request.file.fileKey}`
    : `${request.symbology} ${request.text}`;
}

async function bytesOf(
  request: PictureRequest,
  loadFile: LoadFile | undefined,
): Promise<Uint8Array | undefined> {
  if (request.kind === 'code') {
    const { codePicture } = await import(/* webpackMode: "eager" */ '../../codes/code-picture.ts');
    return (await codePicture(request.symbology, request.text)).png;
  }
  if (!mayBePicture(request.file)) return undefined;
  if (!loadFile) throw new FillError(fileUnavailable(request.file.name));
  return loadFile(request.file);
}

/** Spares the download of a file that both its type and its name rule out. */
function mayBePicture({ contentType = '', name }: Attachment): boolean {
  return (
    /^(image\/|application\/octet-stream|$)/i.test(contentType) ||
    /\.(png|jpe?g|jfif|gif|bmp)$/i.test(name)
  );
}

function showsPicture(part: Part): boolean {
  if (part.kind === 'choice') return showsPicture(part.then) || showsPicture(part.otherwise);
  return part.kind === 'command' && (part.output.as === 'picture' || part.output.as === 'code');
}

async function findRequests({ sheets, pace }: Draft): Promise<PictureRequest[]> {
  const requests = new Map<string, PictureRequest>();
  const unused = new ProblemLog();
  for (const { map, plan } of sheets) {
    const cells = [...plan.texts.values()].filter(({ text }) => text.pieces.some(showsPicture));
    if (cells.length === 0) continue;
    for (const { row, pass } of walkRows(
      map,
      cells.map((cell) => ({ ...cell, number: cell.row })),
    )) {
      const request = row && fillCell(row.text, pass.scope, row.place, unused)?.picture;
      if (request) requests.set(keyOf(request), request);
      if (pace.isDue(4)) await pace.rest();
    }
  }
  return [...requests.values()];
}
