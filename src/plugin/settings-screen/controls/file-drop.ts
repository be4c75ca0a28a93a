import { element } from '../../ui/element.ts';

export interface FileChooser {
  /** This is a hidden input, which can be put anywhere in the page. */
  readonly element: HTMLElement;
  readonly open: () => void;
}

export function fileChooser(accept: string, onFiles: (files: File[]) => void): FileChooser {
  const input = element('input', { type: 'file', accept, hidden: true });
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    // Clearing the input lets the same file be chosen again after it has been corrected.
    input.value = '';
    if (files.length > 0) onFiles(files);
  });
  return { element: input, open: () => input.click() };
}

const holdsFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') ?? false;

export function acceptDrops(target: HTMLElement, onFiles: (files: File[]) => void): void {
  const light = (isOn: boolean): void => void target.toggleAttribute('data-dropping', isOn);
  target.addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    light(true);
  });
  target.addEventListener('dragleave', () => light(false));
  target.addEventListener('drop', (event) => {
    light(false);
    if (!holdsFiles(event)) return;
    event.preventDefault();
    onFiles([...(event.dataTransfer?.files ?? [])]);
  });
}

/**
 * Without this, the browser would open a file that misses its target, and the unsaved settings
 * would be lost.
 */
export function ignoreDropsElsewhere(): void {
  for (const type of ['dragover', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (event.defaultPrevented || !event.dataTransfer || !holdsFiles(event)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'none';
    });
  }
}
