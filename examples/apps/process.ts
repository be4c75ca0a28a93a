/** A status of process management, whose assignees are the users in a field. */
export const state = (name: string, index: number, assigneeField?: string) => ({
  name,
  index: String(index),
  assignee: {
    type: 'ONE' as const,
    entities: (assigneeField ? [assigneeField] : []).map((code) => ({
      entity: { type: 'FIELD_ENTITY' as const, code },
      includeSubs: false,
    })),
  },
});

export const action = (name: string, from: string, to: string, filterCond = '') =>
  ({ type: 'PRIMARY', name, from, to, filterCond }) as const;
