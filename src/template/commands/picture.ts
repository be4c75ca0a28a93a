import type { Datum } from '../../data/datum.ts';
import { itemAt } from '../../data/items.ts';
import type { Attachment } from '../../data/records.ts';
import { notAnAttachment } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { CURRENT, pathSource } from '../command.ts';
import { type CommandDefinition, type CommandDisplay, defineCommand, displayed } from './define.ts';

export const IMG = definePicture('IMG', asPicture({ enlarge: false }));
export const EXTIMG = definePicture('EXTIMG', asPicture({ enlarge: true }));

function definePicture(name: string, display: CommandDisplay): CommandDefinition {
  const { read } = defineCommand(name, display);
  return {
    name,
    needsNoBracket: true,
    read: (reading) =>
      reading.scanner.next === '(' ? read(reading) : displayed(pathSource([CURRENT]), display),
  };
}

export function asPicture({ enlarge }: { enlarge: boolean }): CommandDisplay {
  return {
    showsPicture: true,
    field(datum) {
      const file = firstFile(datum).value as Attachment | undefined;
      return { value: '', picture: file && { kind: 'file', file, enlarge } };
    },
    value() {
      throw new FillError(notAnAttachment);
    },
  };
}

/** Returns the field's first file, or a blank one if it has none. */
export function firstFile(datum: Datum): Datum {
  if (datum.type === 'BLANK') return { type: 'ATTACHMENT', value: undefined };
  if (datum.type === 'FILE') return itemAt(datum, 0);
  if (datum.type !== 'ATTACHMENT') throw new FillError(notAnAttachment);
  return datum;
}
