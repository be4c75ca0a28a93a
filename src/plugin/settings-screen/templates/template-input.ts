import type { NamedBytes } from '../../../jobs/job.ts';
import { READY_MADE_TITLE } from '../../../messages/settings-screen/ready-made.ts';
import { DROP_WORDS, STORING } from '../../../messages/settings-screen/templates.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { element, setChildren } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { REDRAW_BUTTON } from '../buttons/button-list.ts';
import { explained, focusInside, link, region, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type DraftFile, type Editing, isPicked } from '../editing.ts';
import { filePicker, WORKBOOK_FILES } from '../pickers/file-picker.ts';
import { chooseReadyMade } from '../ready-made/choose-form.ts';
import { dropZone } from './drop-zone.ts';
import { readTemplate } from './read-template.ts';
import { storeTemplates } from './store-templates.ts';
import { TEMPLATE_FIELD } from './template-app.ts';
import { noteJustStored, templateCard } from './template-card.ts';

interface TemplateInput {
  readonly report: ReportButton;
  /** The input changes this in place. */
  readonly file: DraftFile;
  readonly setting: string;
  readonly onChange: () => void;
}

/**
 * Draws one template of a button: its card, or a place to drop one. The file picker is folded under
 * it.
 */
export function templateInput(editing: Editing, input: TemplateInput): HTMLElement {
  const { report, file, setting, onChange } = input;
  const status = createStatus();
  const main = region(() => [
    isPicked(file) ? templateCard(editing, { ...input, adopt }) : emptySlot(),
  ]);
  const picker = region(() => [
    explained(
      filePicker(editing.catalog, { file, kind: WORKBOOK_FILES, setting, onChange: onPick }),
      DROP_WORDS.mustView,
    ),
  ]);

  function onPick(): void {
    main.redraw();
    onChange();
  }

  async function adopt(chosen: NamedBytes, traits?: Partial<ReportButton>): Promise<void> {
    const [stored] = (await storeTemplates(editing, [chosen])) ?? [];
    if (!stored) return;
    Object.assign(file, stored);
    noteJustStored(file, chosen);
    // A ready-made form changes the button's settings only if it is the button's main template.
    if (traits && report.template === file) {
      Object.assign(report, traits);
      return void main.element.dispatchEvent(new Event(REDRAW_BUTTON, { bubbles: true }));
    }
    picker.redraw();
    onPick();
    focusInside(main.element);
  }

  function emptySlot(): HTMLElement {
    const take = (files: File[]): void =>
      status.follow(
        async () => adopt(await readTemplate(files)),
        () => undefined,
        STORING,
      );
    const readyMade = (): void =>
      status.follow(
        async () => {
          const fitted = await chooseReadyMade(editing);
          if (fitted) await adopt(fitted.file, fitted.traits);
        },
        () => undefined,
        STORING,
      );
    return withError(`${setting}/file`, stack(dropZone(take), link(READY_MADE_TITLE, readyMade)));
  }

  // The picker starts open if the template was picked with it, and not dropped.
  const open = isPicked(file) && file.field !== TEMPLATE_FIELD;
  const lists = element(
    'details',
    { className: 'sashikomi-lists', open },
    element('summary', {}, DROP_WORDS.pickInKintone),
    picker.element,
  );
  return stack(main.element, status.element, lists);
}

/** Gives a control the `error` property through which validation marks kintone's own controls. */
function withError(setting: string, control: HTMLElement): HTMLElement {
  const message = stack();
  const root = stack(control, message);
  root.dataset.setting = setting;
  return Object.defineProperty(root, 'error', {
    get: () => message.textContent,
    set(text: string) {
      if (text !== message.textContent) setChildren(message, text !== '' && notice('error', text));
    },
  });
}
