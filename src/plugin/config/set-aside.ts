const kept = new WeakMap<object, Map<string, unknown>>();

/**
 * The part of a setting that a radio button or a checkbox takes out of the draft and puts back.
 * It is `first` until the page is left, however often its controls are drawn, so a look at another
 * choice and then at another button loses nothing.
 */
export function keptFor<Part extends object>(owner: object, key: string, first: Part): Part {
  const parts = kept.get(owner) ?? new Map<string, unknown>();
  kept.set(owner, parts);
  if (!parts.has(key)) parts.set(key, first);
  return parts.get(key) as Part;
}
