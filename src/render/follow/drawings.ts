import { cellAddress } from '../../xlsx/address.ts';
import { anchorsIn } from '../../xlsx/anchor.ts';
import { duplicateLinkedPart, removeLinkedPart } from '../../xlsx/package/duplicate.ts';
import { relationshipAttribute, relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Values } from '../calculate/results.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import { AXES } from '../layout/axis.ts';
import { scopeAt, scopeIn } from '../layout/bands.ts';
import type { Passes } from '../layout/layout.ts';
import { takeFromAltText } from '../outline/drawing-conditions.ts';
import { chartsIn, drawingOwner, readCorners } from '../outline/drawing-corners.ts';
import { fillParagraphs } from '../outline/paragraphs.ts';
import { followChart } from './charts.ts';
import { movedCorners, passesOfDrawing, writeCorners } from './drawing-places.ts';
import { followLinkedText } from './linked-cells.ts';
import { copyName, lastShapeId, shapeNumber } from './shape-ids.ts';
import { isSlicer, ShownDrawings } from './shown-drawings.ts';
import type { LegacyShapes } from './vml.ts';

/** Pictures, shapes, charts and the drawn side of controls move with their cells, and repeat in a body. */
export async function followDrawing(
  sheet: SheetCopy,
  legacy: LegacyShapes,
  values: Values,
): Promise<void> {
  const { parts, pacer } = sheet.draft;
  const [path] = parts.related(sheet.path, 'drawing');
  if (path === undefined) return;
  const drawing = parts.edit(path);
  const follower = new DrawingFollower(sheet, path, legacy, values);
  const nodes: XmlElement[] = [];
  for (const item of drawing.children()) {
    for (const copy of follower.copiesOf(item)) {
      nodes.push(copy);
      if (pacer.isDue(50)) await pacer.checkpoint();
    }
  }
  drawing.nodes = nodes;
  follower.shown.clearAway(parts, path);
  for (const link of parts.relationships(path).all()) {
    const place =
      link.target.startsWith('#') && rewriteFormula(link.target.slice(1), viewFrom(sheet));
    if (place) parts.relationships(path).retarget(link, `#${place}`);
  }
}

class DrawingFollower {
  readonly shown = new ShownDrawings();
  private readonly sheet: SheetCopy;
  private readonly path: string;
  private readonly legacy: LegacyShapes;
  private readonly values: Values;
  private lastId: number;
  /** New ids are kept by pass and old id, so that a connector joins the shapes of its own pass. */
  private readonly ids = new Map<string, Map<number, number>>();

  constructor(sheet: SheetCopy, path: string, legacy: LegacyShapes, values: Values) {
    this.sheet = sheet;
    this.path = path;
    this.legacy = legacy;
    this.values = values;
    const controls = [...legacy.values()].map((copies) => copies.at(-1)?.id ?? 0);
    this.lastId = controls.reduce(
      (a, b) => Math.max(a, b),
      lastShapeId(sheet.draft.parts.xml(path)),
    );
  }

  /** An item is either an anchor, or a set of alternatives that each hold one. */
  *copiesOf(item: XmlElement): Generator<XmlElement> {
    const { layout, plan, draft } = this.sheet;
    const [anchor] = anchorsIn(item);
    const corners = anchor && readCorners(anchor, plan);
    const control = this.legacy.get(
      shapeNumber(item.descendants('compatExt')[0]?.get('spid')) ?? 0,
    );
    const moving = isSlicer(item) ? undefined : corners;
    const repeats =
      moving &&
      AXES.some((axis) => drawingOwner(moving, plan, axis) !== layout[axis].structure.root);
    const passes =
      control?.map(({ at }) => at) ??
      passesOfDrawing(this.sheet, moving).filter(({ rows }) =>
        scopeAt(rows, corners?.from.column ?? 1),
      );
    const charts = item.descendants('chart').map((chart) => relationshipId(chart));

    for (const [index, at] of passes.entries()) {
      const copy = item.clone();
      if (control?.[index]) renumberControl(copy, control[index].id, index > 0);
      else if (index > 0) this.renumber(copy, at);
      if (at.rows.run ?? at.columns.run) this.giveOwnCharts(copy);
      const stay = anchorsIn(copy).map((each) => this.follow(each, at, control !== undefined));
      if (stay[0] ?? true) yield copy;
    }
    if (repeats) for (const id of charts) removeLinkedPart(draft.parts, this.path, id);
  }

  /** Moves and fills one anchor. Returns false if `$SHOWIF` has left nothing in it. */
  private follow(anchor: XmlElement, at: Passes, isControl: boolean): boolean {
    const { sheet } = this;
    const { parts, log } = sheet.draft;
    const corners = readCorners(anchor, sheet.plan);
    if (corners && (sheet.layout.moves || sheet.heights.size > 0)) {
      // A frame drawn round a table should grow with it; a picture or a chart would only be distorted.
      const isShape = (anchor.child('sp') ?? anchor.child('cxnSp')) !== undefined;
      const stretches = isShape && !isControl && (anchor.get('editAs') ?? 'twoCell') === 'twoCell';
      writeCorners(anchor, movedCorners(sheet, corners, at, stretches));
    }
    const place = {
      sheet: sheet.plan.name,
      cell: corners && cellAddress(corners.from.row, corners.from.column),
    };
    const site = {
      viewer: viewFrom(sheet, at),
      row: at.rows.run && corners?.from.row,
      column: at.columns.run && corners?.from.column,
      place,
      values: this.values,
    };
    const scope = scopeIn(at.rows, at.columns, corners?.from.column ?? 1) ?? at.rows.scope;
    // A control's copies have been chosen by the alt text of its VML.
    if (isControl) takeFromAltText(anchor.descendants('cNvPr')[0]);
    else if (!this.shown.sift(anchor, scope, place, log)) return false;
    fillParagraphs(anchor, scope, place, log);
    followLinkedText(anchor, site);
    for (const chart of chartsIn(anchor, this.path, parts)) followChart(chart, scope, site);
    return true;
  }

  private giveOwnCharts(item: XmlElement): void {
    for (const chart of item.descendants('chart')) {
      const name = relationshipAttribute(chart);
      if (name)
        chart.set({
          [name]: duplicateLinkedPart(this.sheet.draft.parts, this.path, chart.get(name)),
        });
    }
  }

  private renumber(item: XmlElement, at: Passes): void {
    const key = `${at.rows.start} ${at.rows.block.first} ${at.columns.start}`;
    const ids = this.ids.get(key) ?? new Map<number, number>();
    this.ids.set(key, ids);
    for (const element of item.descendants()) {
      if (!/^(cNvPr|stCxn|endCxn)$/.test(element.localName)) continue;
      const old = element.number('id') ?? 0;
      // The stand-ins that old Excel shows for newer charts all have the id 0.
      if (old === 0 || !ids.has(old)) ids.set(old, ++this.lastId);
      element.set({ id: ids.get(old) });
    }
  }
}

function renumberControl(item: XmlElement, id: number, isCopy: boolean): void {
  for (const each of item.descendants('cNvPr'))
    each.set({ id, name: isCopy ? copyName(each.get('name'), id) : each.get('name') });
  for (const each of item.descendants('compatExt')) each.set({ spid: `_x0000_s${id}` });
}
