import pLimit from 'p-limit';
import type { Attachment } from '../../data/records.ts';
import { fileUnavailable, picturesNotShown } from '../../messages/render.ts';
import { causeOf, FillError, ProblemLog } from '../../problems/errors.ts';
import type { PictureRequest } from '../../template/command.ts';
import { isPicture, type Picture, readPicture } from '../../xlsx/picture.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { Draft, Pictures, SheetCopy } from '../draft/draft.ts';
import { outputRows } from '../draft/output-rows.ts';
import type { CellPlan, CommandCell } from '../plan/cell-plan.ts';
import { evaluateCell, mayShowPicture } from './fill-command-cell.ts';
import { type PixelSize, scalePicture, type Scaling } from './scale-picture.ts';

type LoadFile = (file: Attachment) => Promise<Uint8Array>;

const AT_A_TIME = 4;
/** A decoded phone photo takes 50 to 200 MB. */
const DECODED_AT_A_TIME = 2;

/**
 * This is undefined for a file that is no picture, and `unshowable` for a picture that Excel cannot
 * show.
 */
type Outcome = Picture | FillError | 'unshowable' | undefined;

/** Fetches or draws each picture that a file shows, once, however often the file is laid out. */
export class PictureStore implements Pictures {
  private readonly loadFile: LoadFile | undefined;
  private readonly scaling: Scaling;
  private readonly outcomes = new Map<string, Outcome>();
  private readonly decoding = pLimit(DECODED_AT_A_TIME);

  constructor(loadFile: LoadFile | undefined, scaling: Scaling) {
    this.loadFile = loadFile;
    this.scaling = scaling;
  }

  get(request: PictureRequest): Picture | undefined {
    const outcome = this.outcomes.get(keyOf(request));
    if (outcome instanceof FillError) throw outcome;
    return outcome === 'unshowable' ? undefined : outcome;
  }

  /** Gets those of the draft's pictures that it does not have yet. */
  async load(draft: Draft, onLoaded: (fraction: number) => void): Promise<void> {
    const wanted = await findRequests(draft);
    const missing = [...wanted.requests].filter(([key]) => !this.outcomes.has(key));
    const limit = pLimit(AT_A_TIME);
    const loading = missing.map(([key, request]) =>
      limit(() => this.fetch(request, wanted.rooms.get(key) as PixelSize).catch(asOutcome)),
    );
    // A failure is met when its turn comes, and must not count as unhandled until then.
    for (const each of loading) each.catch(() => undefined);
    try {
      for (const [index, [key]] of missing.entries()) {
        this.outcomes.set(key, await loading[index]);
        onLoaded((index + 1) / missing.length);
        await draft.pacer.checkpoint();
      }
    } finally {
      limit.clearQueue();
    }
    this.reportUnshowable(wanted, draft.log);
  }

  /** Each photo is scaled as it arrives, so that only a few are ever held at their full size. */
  private async fetch(request: PictureRequest, room: PixelSize): Promise<Outcome> {
    const bytes = await bytesOf(request, this.loadFile);
    if (!bytes || request.kind !== 'file') return bytes && readPicture(bytes);
    const picture = await this.decoding(() => scalePicture(bytes, room, this.scaling));
    return (
      picture ?? (claimsToBePicture(request.file) || isPicture(bytes) ? 'unshowable' : undefined)
    );
  }

  private reportUnshowable({ byCell, requests }: Wanted, log: ProblemLog): void {
    for (const [{ place, text }, keys] of byCell) {
      const names = [...keys].flatMap((key) => {
        const request = this.outcomes.get(key) === 'unshowable' ? requests.get(key) : undefined;
        return request?.kind === 'file' ? request.file.name : [];
      });
      if (names.length > 0) log.add(picturesNotShown(names), { ...place, written: text.written });
    }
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

/** The pictures that the cells ask for, over all their copies, in the order of the rows. */
interface Wanted {
  readonly byCell: Map<CommandCell, Set<string>>;
  readonly requests: Map<string, PictureRequest>;
  /** For each picture's key, this holds the largest place in which it is shown. */
  readonly rooms: Map<string, PixelSize>;
}

async function findRequests({ sheets, pacer }: Draft): Promise<Wanted> {
  const wanted: Wanted = { byCell: new Map(), requests: new Map(), rooms: new Map() };
  const unused = new ProblemLog();
  const rooms = new Map<CommandCell, PixelSize>();
  const isWanted = (cell: CellPlan): cell is CommandCell =>
    cell.kind === 'command' && mayShowPicture(cell);
  for (const sheet of sheets) {
    for (const { row, pass } of outputRows(sheet, isWanted)) {
      for (const cell of row?.cells.filter(isWanted) ?? []) {
        const request = evaluateCell(cell, pass, unused)?.picture;
        if (pacer.isDue(4)) await pacer.checkpoint();
        if (!request || request.kind === 'stamp') continue;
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

/**
 * The most room that a cell can give a picture. Pictures are scaled as they arrive, before rows are
 * measured, so a box that may still grow is limited by its width alone.
 */
function roomOf({ plan, content }: SheetCopy, { box }: CommandCell): PixelSize {
  const rows = Array.from({ length: box.bottom - box.top + 1 }, (_, offset) => box.top + offset);
  const growsToPicture =
    rows.length === 1 && !content.rows.get(box.top)?.element.flag('customHeight');
  const growsToText = [...content.rows.values()].some(({ cells }) =>
    cells.some(
      (cell) =>
        'wraps' in cell &&
        cell.wraps &&
        cell.box !== box &&
        cell.box.top <= box.bottom &&
        box.top <= cell.box.bottom,
    ),
  );
  const holdsLoop = rows.some(
    (row) => plan.structure.blockAt(row) !== plan.structure.blockAt(box.top),
  );
  const points = rows.reduce((sum, row) => sum + plan.measure.rowHeight(row), 0);
  return {
    width: box.width,
    height: growsToPicture || growsToText || holdsLoop ? Infinity : points * PIXELS_PER_POINT,
  };
}
