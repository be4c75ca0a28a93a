import { DESIGN_NOTES, DESIGN_PARTS } from '../../../messages/workbooks/design-values.ts';
import type { Wording } from '../../wording.ts';
import type { OwnSettings } from '../own-settings.ts';
import { type AppDesign, type DesignPart, PARTS } from '../read-design.ts';

const OWN_SECTIONS = ['reports', 'handOvers', 'initialValues'] as const;

type Section = DesignPart | (typeof OWN_SECTIONS)[number];

/**
 * Says for each section why it is empty or may not apply. The note is blank where there is nothing
 * to say.
 */
export function sectionNotes(
  { replies, refusals }: AppDesign,
  own: OwnSettings | undefined,
  lists: { readonly [S in Section]?: readonly unknown[] },
  say: Wording,
): Record<string, string> {
  const ifEmpty = (section: Section): string =>
    lists[section]?.length === 0 ? say(DESIGN_NOTES.none) : '';

  function onPart(part: DesignPart): string {
    if (refusals[part]) {
      return say(DESIGN_NOTES.noPermission);
    }
    if (part === 'process' && !replies.process?.enable) {
      return say(DESIGN_NOTES.processIsOff);
    }
    return ifEmpty(part);
  }

  function onOwnSection(section: Section): string {
    if (!own) {
      return say(DESIGN_NOTES.notFromHere);
    }
    if (!own.awaitsUpdate) return ifEmpty(section);
    const caveat = say(DESIGN_NOTES.awaitsUpdate);
    return `${ifEmpty(section)} ${caveat}`.trim();
  }

  return Object.fromEntries([
    ...PARTS.map((part) => [part, onPart(part)] as const),
    ...OWN_SECTIONS.map((section) => [section, onOwnSection(section)] as const),
  ]);
}

/** Names the parts that the user may not read. */
export function unreadParts({ refusals }: AppDesign, say: Wording): string {
  return PARTS.filter((part) => refusals[part])
    .map((part) => say(DESIGN_PARTS[part]))
    .join(say(DESIGN_NOTES.separator));
}
