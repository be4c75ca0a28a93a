import { unknownSymbology } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import type { Symbology } from '../command.ts';
import { type CommandDisplay, defineCommand, fromText } from './define.ts';

const BAR_CODES: readonly Symbology[] = ['code128', 'ean13', 'code39', 'nw7', 'japanpost'];
const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  jan: 'ean13',
  codabar: 'nw7',
  customer: 'japanpost',
  yubin: 'japanpost',
};

export const QR = defineCommand('QR', asCode('qr'));

export const BARCODE = defineCommand('BARCODE', (option = 'code128') => {
  const name = option.toLowerCase().replace(/[-\s]/g, '');
  const symbology = BAR_CODES.find((each) => each === name || each === OTHER_SPELLINGS[name]);
  if (!symbology) throw new FillError(unknownSymbology(option, BAR_CODES));
  return asCode(symbology);
});

function asCode(symbology: Symbology): CommandDisplay {
  const display = fromText((text) =>
    text.trim() === '' ? { value: '' } : { value: '', picture: { kind: 'code', text, symbology } },
  );
  return { ...display, showsPicture: true };
}
