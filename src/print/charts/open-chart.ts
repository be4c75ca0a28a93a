import { damagedChart } from '../../messages/print.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { ChartOpener } from '../drawings/drawing.ts';
import type { PicturesByBlip } from '../drawings/picture.ts';
import { openPicture } from '../open-picture.ts';
import { Undrawable } from './undrawable.ts';

/** A fault in a chart leaves out only that chart, and gives a notice. */
export const openChart: ChartOpener = async (book, from, id) => {
  // Most printouts have no chart.
  const { drawChart } = await import(/* webpackMode: "eager" */ './draw-chart.ts');
  const parts = book.workbook.package;
  const path = parts.relationships(from).get(id)?.target ?? '';
  const images: PicturesByBlip = new Map();
  try {
    for (const shapes of parts.related(path, 'chartUserShapes')) {
      for (const blip of parts.xml(shapes).descendants('blip'))
        images.set(blip, await openPicture(book, shapes, relationshipId(blip, 'embed')));
    }
  } catch {
    // Drawing the chart fails on the same damage, and can then name the place.
  }
  return (box, canvas) => {
    try {
      return drawChart(path, box, images, canvas);
    } catch (thrown) {
      canvas.notice(thrown instanceof Undrawable ? thrown.notice : damagedChart);
      return [];
    }
  };
};
