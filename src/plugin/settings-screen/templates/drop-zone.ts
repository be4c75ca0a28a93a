import { DROP_WORDS } from '../../../messages/settings-screen/templates.ts';
import { button } from '../../ui/button.ts';
import { element } from '../../ui/element.ts';
import { acceptDrops, fileChooser } from '../controls/file-drop.ts';

export const WORKBOOK_EXTENSIONS = '.xlsx,.xltx,.xlsm,.xls';

export function dropZone(onFiles: (files: File[]) => void): HTMLElement {
  const chooser = fileChooser(WORKBOOK_EXTENSIONS, onFiles);
  const zone = element(
    'div',
    { className: 'sashikomi-drop' },
    element('p', {}, DROP_WORDS.drop),
    button(DROP_WORDS.choose, chooser.open, 'submit'),
    chooser.element,
  );
  acceptDrops(zone, onFiles);
  return zone;
}
