import { codePicture } from '../../../codes/code-picture.ts';
import { displayByFormat } from '../../../design/cell-command.ts';
import { displaysOf, holdsMembers, NOTATIONS, suitedTo } from '../../../design/displays.ts';
import type { Display, Shown } from '../../../design/edit.ts';
import type { FormCell } from '../../../design/form.ts';
import { CELL_PANEL_WORDS } from '../../../messages/settings-screen/designer.ts';
import type { Localized } from '../../../problems/cause.ts';
import { element, type Child } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import type { Entry } from './app-fields.ts';
import { named, part } from './parts.ts';
import type { Sample } from './sample.ts';

const HONORIFICS = ['様', '御中'];

interface Choice {
  readonly name: Localized;
  readonly display: Display;
  readonly after: string;
}

/** The ways to show a field, each as it would look with the sample record. */
export function displayChoices(
  sample: Sample,
  entry: Entry,
  cell: FormCell,
  onChoose: (change: Partial<Shown>) => void,
): HTMLElement[] {
  const { display: read = 'value', before = '', after = '' } = cell.shown ?? {};
  const current = suitedTo(entry.property, read);
  const offered = displaysOf(entry.property);
  // Where the cell's own format is one of ours, it would be there twice.
  const isTwin = (display: Display): boolean =>
    before + after === '' &&
    offered.some((each) => each === displayByFormat(display, cell.numberFormat));
  const isName = entry.property.type === 'SINGLE_LINE_TEXT' || holdsMembers(entry.property);
  const honorific = isName && HONORIFICS.includes(after.trim()) ? after : undefined;
  const choices = offered
    .filter((display) => !isTwin(display))
    .flatMap((display): Choice[] => [
      { name: CELL_PANEL_WORDS.displays[display], display, after: honorific ? '' : after },
      ...(display === 'value' && isName ? HONORIFICS : []).map((word) => ({
        name: CELL_PANEL_WORDS.withHonorific(word),
        display,
        after: word === after.trim() ? after : ` ${word}`,
      })),
    ]);

  return choices.map(({ name, ...change }) => {
    const radio = element('input', {
      type: 'radio',
      name: 'sashikomi-designer-display',
      ariaLabel: say(name),
      checked: change.display === current && change.after === after,
      onchange: () => onChoose(change),
    });
    const example = NOTATIONS[change.display].isAlone
      ? pictured(
          change.display,
          sample.exampleOf(entry, { field: entry.code, display: 'value' }, cell),
          () => sample.pictureOf(entry),
        )
      : sample.exampleOf(entry, { ...cell.shown, field: entry.code, ...change }, cell);
    return element(
      'label',
      { className: 'sashikomi-designer-choice' },
      named(say(name), radio),
      part('example', example),
      element('small', {}, name),
    );
  });
}

function pictured(
  display: Display,
  value: string,
  picture: () => Promise<Blob | undefined>,
): Child {
  if (display === 'stamp') return part('stamp', value.split(/\s/)[0]?.slice(0, 4));
  if (display === 'link') return element('u', {}, value);
  if (display === 'picture') return imageOf(picture(), value);
  const code = codePicture(display === 'qr' ? 'qr' : 'code128', value).then(
    ({ png }) => new Blob([png as BlobPart], { type: 'image/png' }),
  );
  return imageOf(code, CELL_PANEL_WORDS.cannotEncode);
}

function imageOf(file: Promise<Blob | undefined>, otherwise: Localized | string): HTMLElement {
  const image = element('img', { alt: '', onload: () => URL.revokeObjectURL(image.src) });
  const giveUp = (): void => image.replaceWith(element('small', {}, otherwise));
  file.then((blob) => (blob ? void (image.src = URL.createObjectURL(blob)) : giveUp()), giveUp);
  return image;
}
