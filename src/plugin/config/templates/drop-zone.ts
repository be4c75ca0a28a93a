import { button } from '../../ui/button.ts';
import { element } from '../../ui/element.ts';
import { acceptDrops, fileChooser } from '../controls/file-drop.ts';

export const WORKBOOKS = '.xlsx,.xltx,.xlsm,.xls';

const DROP = {
  ja: 'Excelファイル（.xlsx）をここにドロップ',
  en: 'Drop the Excel file (.xlsx) here',
};
const CHOOSE = { ja: 'ファイルを選択', en: 'Choose a file' };

export function dropZone(onFiles: (files: File[]) => void): HTMLElement {
  const chooser = fileChooser(WORKBOOKS, onFiles);
  const zone = element(
    'div',
    { className: 'sashikomi-drop' },
    element('p', {}, DROP),
    button(CHOOSE, chooser.open, 'submit'),
    chooser.element,
  );
  acceptDrops(zone, onFiles);
  return zone;
}
