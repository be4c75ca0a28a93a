import pLimit from 'p-limit';
import type { Attachment } from '../../data/records.ts';
import { FillError } from '../../problems/errors.ts';
import { causeOf, ProblemLog } from '../../problems/problem-log.ts';
import type { Part } from '../../template/command.ts';
import type { PictureRequest } from '../../template/fill/fill-part.ts';
import { fillCell } from '../../template/fill/fill-text.ts';
import { isPicture, type Picture, readPicture } from '../../xlsx/picture.ts';
import { store } from '../../xlsx/zip/packed.ts';
import { fileUnavailable, picturesNotShown } from '../causes.ts';
import type { Draft } from '../draft/draft.ts';
import { outputRows, passOfCell } from '../draft/output-rows.ts';
import type { CellPlan, CommandCell } from '../plan/cell-plan.ts';
import { roomOf } from './picture-room.ts';
import { scalePicture, type Scaling, type Size } from './scale-picture.ts';

export type LoadFile = (file: Attachment) => Promise<Uint8Array>;

/** A picture in the output's package. */
export interface StoredPicture extends Picture {
  readonly path: string;
}

const AT_A_TIME = 4;
/** A decoded phone photo takes 50 to 200 MB. */
const DECODED_AT_A_TIME = 2;

/** Fetches or draws each picture that a file shows, once, before its rows are written. */
export class PictureStore {
  private readonly draft: Draft;
  private readonly outcomes = new Map<string, StoredPicture | FillError | undefined>();
  /** The names of files that are pictures, but not such as Excel shows. */
  private readonly unshowable = new Map<string, string>();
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

  async load(
    loadFile: LoadFile | undefined,
    scaling: Scaling,
    onLoaded: (fraction: number) => void,
  ): Promise<void> {
    const wanted = await findRequests(this.draft);
    const requests = [...wanted.requests.values()];
    const limit = pLimit(AT_A_TIME);
    const decoding = pLimit(DECODED_AT_A_TIME);
    // Each photo is scaled as it arrives, so that only a few are ever held at their full size.
    async function fetchPicture(
      request: PictureRequest,
    ): Promise<Picture | 'unshowable' | undefined> {
      const bytes = await bytesOf(request, loadFile);
      if (!bytes || request.kind !== 'file') return bytes && readPicture(bytes);
      const room = wanted.rooms.get(keyOf(request)) as Size;
      const picture = await decoding(() => scalePicture(bytes, room, scaling));
      return (
        picture ?? (claimsToBePicture(request.file) || isPicture(bytes) ? 'unshowable' : undefined)
      );
    }
    const loading = requests.map((request) => limit(() => fetchPicture(request).catch(asOutcome)));
    // A failure is met when its turn comes, and must not count as unhandled until then.
    for (const each of loading) each.catch(() => undefined);
    try {
      // In order, so that the same data gives the same file.
      for (const [index, request] of requests.entries()) {
        const [key, loaded] = [keyOf(request), await loading[index]];
        if (loaded === 'unshowable') {
          if (request.kind === 'file') this.unshowable.set(key, request.file.name);
        } else if (loaded) {
          this.outcomes.set(key, loaded instanceof FillError ? loaded : this.add(loaded));
        }
        onLoaded((index + 1) / requests.length);
        await this.draft.pace.rest();
      }
    } finally {
      limit.clearQueue();
    }
    for (const [{ place, text }, keys] of wanted.byCell) {
      const names = [...keys].flatMap((key) => this.unshowable.get(key) ?? []);
      if (names.length > 0)
        this.draft.log.add(picturesNotShown(names), { ...place, written: text.written });
    }
  }

  private add(picture: Picture): StoredPicture {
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

const PICTURE_NAME =
  /\.(a?png|jpe?g|jpe|jfif|gif|bmp|hei[cf]|hif|webp|avif|jxl|jp2|tiff?|svg|ico|[ew]mf|psd|dng|cr[23]|nef|arw)$/i;

function claimsToBePicture({ contentType = '', name }: Attachment): boolean {
  // Drawings of CAD programs have a type such as `image/vnd.dwg`, and are documents to their users.
  return /^image\/(?!.*(dwg|dxf))/i.test(contentType) || PICTURE_NAME.test(name);
}

/** Spares the download of a file that both its type and its name rule out. */
function mayBePicture(file: Attachment): boolean {
  return claimsToBePicture(file) || /^(application\/octet-stream|$)/i.test(file.contentType ?? '');
}

function showsPicture(part: Part): boolean {
  if (part.kind === 'choice') return showsPicture(part.then) || showsPicture(part.otherwise);
  return part.kind === 'command' && (part.output.as === 'picture' || part.output.as === 'code');
}

/** What each cell asks for over all its copies, by key, and all of that in the order of the rows. */
interface Wanted {
  readonly byCell: Map<CommandCell, Set<string>>;
  readonly requests: Map<string, PictureRequest>;
  /** By key, the largest place in which it is shown. */
  readonly rooms: Map<string, Size>;
}

async function findRequests({ sheets, pace }: Draft): Promise<Wanted> {
  const wanted: Wanted = { byCell: new Map(), requests: new Map(), rooms: new Map() };
  const unused = new ProblemLog();
  const rooms = new Map<CommandCell, Size>();
  const isWanted = (cell: CellPlan): cell is CommandCell =>
    cell.kind === 'command' && cell.text.pieces.some(showsPicture);
  for (const sheet of sheets) {
    for (const { row, pass } of outputRows(sheet, isWanted)) {
      for (const cell of row?.cells.filter(isWanted) ?? []) {
        const request = fillCell(
          cell.text,
          passOfCell(cell, pass).scope,
          cell.place,
          unused,
        )?.picture;
        if (pace.isDue(4)) await pace.rest();
        if (!request) continue;
        wanted.requests.set(keyOf(request), request);
        const room = rooms.get(cell) ?? roomOf(sheet, cell);
        rooms.set(cell, room);
        const { width, height } = wanted.rooms.get(keyOf(request)) ?? room;
        wanted.rooms.set(keyOf(request), {
          width: Math.max(width, room.width),
          height: Math.max(height, room.height),
        });
        wanted.byCell.set(cell, (wanted.byCell.get(cell) ?? new Set<string>()).add(keyOf(request)));
      }
    }
  }
  return wanted;
}
