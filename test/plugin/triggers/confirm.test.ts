import { notesOn } from '../../../src/plugin/run/trigger-notes.ts';
import { outcomeOf } from '../../../src/plugin/triggers/action-outcome.ts';
import { field } from '../../support/records.ts';

const action = {
  kind: 'status',
  recordId: '1',
  from: 'Review',
  to: 'Approved',
  revision: 5,
  at: 0,
} as const;

const shown = (status: string, revision: number, modifier?: string) => ({
  状態: field('STATUS', status),
  $revision: field('__REVISION__', String(revision)),
  ...(modifier && { 更新者: field('MODIFIER', { code: modifier }) }),
});

test.each([
  ['it went through', shown('Approved', 7, 'me'), 0, 'happened'],
  ['the modifier is hidden', shown('Approved', 7), 0, 'happened'],
  ['it may be on its way', shown('Review', 5, 'me'), 1000, 'not-yet'],
  ['it was cancelled long ago', shown('Review', 5, 'me'), 600_000, 'did-not-happen'],
  ['others have yet to approve', shown('Review', 6, 'me'), 0, 'did-not-happen'],
  ['a colleague was quicker, or has edited since', shown('Approved', 8, 'other'), 0, 'perhaps'],
  ['the record has moved on', shown('Paid', 9, 'me'), 0, 'perhaps'],
])('%s', (_, record, now, outcome) => {
  expect(outcomeOf(action, record, 'me', now)).toBe(outcome);
});

test('an action that leads back to its own status reaches none', () => {
  expect(outcomeOf({ ...action, from: 'Approved' }, shown('Approved', 7, 'me'), 'me', 0)).toBe(
    'did-not-happen',
  );
});

describe('the notes', () => {
  function storage() {
    const items = new Map<string, string>();
    return {
      items,
      get length() {
        return items.size;
      },
      key: (index: number) => [...items.keys()][index] ?? null,
      getItem: (key: string) => items.get(key) ?? null,
      setItem: (key: string, value: string) => void items.set(key, value),
      removeItem: (key: string) => void items.delete(key),
    } as any;
  }
  const pending = { kind: 'owed', recordId: '1', buttonId: 'b', at: Date.now() } as const;

  test('belong to one user and one app', () => {
    const shared = storage();
    notesOn('1', '7', shared).put(pending);
    const pendingFor = (app: string, user: string) => notesOn(app, user, shared).pending();
    expect([pendingFor('1', '7'), pendingFor('11', '7'), pendingFor('1', '77')]).toEqual([
      [pending],
      [],
      [],
    ]);
  });

  test('are removed once, and not in the name of an earlier one', () => {
    const notes = notesOn('1', '7', storage());
    const later = { ...pending, at: pending.at + 1 };
    notes.put(pending);
    notes.put(later);
    expect([pending, later, later].map(notes.remove)).toEqual([false, true, false]);
  });

  test('are cleared away when they are damaged or months old', () => {
    const shared = storage();
    const notes = notesOn('1', '7', shared);
    notes.put({ ...pending, at: 0 });
    shared.setItem('sashikomi.trigger.7.1.2.edit', '{"rec');
    expect([notes.pending(), notes.events(), shared.length]).toEqual([[], [], 0]);
  });
});
