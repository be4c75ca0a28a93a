import { CUSTOMIZATION_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Reply } from '../read-design.ts';
import { BLANK_RESOURCE } from './blanks.ts';
import type { Context } from './context.ts';

export function listCustomizationFiles(
  reply: Reply<'customization'> | undefined,
  { say }: Context,
): object[] {
  if (!reply) return [];
  const scopes = {
    ALL: say(CUSTOMIZATION_VALUES.allUsers),
    ADMIN: say(CUSTOMIZATION_VALUES.administratorsOnly),
    NONE: say(CUSTOMIZATION_VALUES.nobody),
  };
  const lists = [
    [CUSTOMIZATION_VALUES.desktop, 'JavaScript', reply.desktop.js],
    [CUSTOMIZATION_VALUES.desktop, 'CSS', reply.desktop.css],
    [CUSTOMIZATION_VALUES.mobile, 'JavaScript', reply.mobile.js],
    [CUSTOMIZATION_VALUES.mobile, 'CSS', reply.mobile.css],
  ] as const;
  return lists.flatMap(([device, kind, resources]) =>
    resources.map((resource) => ({
      ...BLANK_RESOURCE,
      ...resource,
      device: say(device),
      kind,
      name: resource.type === 'URL' ? resource.url : resource.file.name,
      size: resource.type === 'URL' ? '' : resource.file.size,
      appliesTo: scopes[reply.scope],
    })),
  );
}
