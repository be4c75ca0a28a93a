import type { Localized } from '../../problems/cause.ts';
import { lastingStorage } from '../lasting-storage.ts';

// What a trigger still has to do is kept in localStorage, which outlasts the tab and is shared by
// all the user's tabs. Each note has a key of its own, so that no tab overwrites another's.

const PREFIX = 'sashikomi.trigger.';
const TAB_KEY = 'sashikomi.tab';
const SAVED_LABELS_KEY = 'sashikomi.news';
const LIFE_MS = 90 * 24 * 3_600_000;

interface Note {
  readonly recordId: string;
  readonly at: number;
  /** The tab in which the user acted. Only there does a report start by itself. */
  readonly tab?: string;
}

export interface SaveEvent extends Note {
  readonly kind: 'create' | 'edit';
}

/** An action that the user asked for. Statuses are named in the user's language. */
export interface ActionEvent extends Note {
  readonly kind: 'status';
  readonly from: string;
  readonly to: string;
  /** The record's revision before the action. */
  readonly revision: number;
}

export type TriggerEvent = SaveEvent | ActionEvent;

/** A report that an event has called for, and that is not known to have been delivered. */
export interface PendingReport extends Note {
  readonly kind: 'owed';
  readonly buttonId: string;
  /** Somebody else may have made the change, and the report with it. */
  readonly isDoubtful?: boolean;
  readonly failure?: Localized;
}

/** One user's notes on one app. */
export interface TriggerNotes {
  events(): TriggerEvent[];
  pending(): PendingReport[];
  /** It replaces an earlier note of the same kind for that record and button. */
  put(note: TriggerEvent | PendingReport): void;
  /** Gives false if the note is gone already, or a later one has replaced it. */
  remove(note: TriggerEvent | PendingReport): boolean;
}

export function notesOn(appId: string, userId: string, storage = lastingStorage()): TriggerNotes {
  const prefix = `${PREFIX}${userId}.${appId}.`;
  const keyOf = (note: TriggerEvent | PendingReport): string =>
    `${prefix}${note.recordId}.${note.kind}${note.kind === 'owed' ? `.${note.buttonId}` : ''}`;

  function read(key: string): TriggerEvent | PendingReport | undefined {
    const note = parse(storage.getItem(key)) as TriggerEvent | PendingReport | undefined;
    if (note && Date.now() - note.at < LIFE_MS) return note;
    storage.removeItem(key);
    return undefined;
  }

  const all = (): (TriggerEvent | PendingReport)[] =>
    Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
      .filter((key) => key.startsWith(prefix))
      .flatMap((key) => read(key) ?? [])
      .sort((a, b) => a.at - b.at);

  return {
    events: () => all().filter((note) => note.kind !== 'owed'),
    pending: () => all().filter((note) => note.kind === 'owed'),
    put: (note) => storage.setItem(keyOf(note), JSON.stringify(note)),
    remove(note) {
      const isThere = read(keyOf(note))?.at === note.at;
      if (isThere) storage.removeItem(keyOf(note));
      return isThere;
    },
  };
}

export function ownNotes(appId: string): TriggerNotes {
  return notesOn(appId, kintone.getLoginUser().id);
}

export function thisTab(): string {
  const id = sessionStorage.getItem(TAB_KEY) ?? crypto.getRandomValues(new Uint32Array(2)).join('');
  sessionStorage.setItem(TAB_KEY, id);
  return id;
}

/** The labels of the reports that were just saved, for the page to announce once it has reloaded. */
export function keepSavedLabels(labels: readonly string[]): void {
  sessionStorage.setItem(SAVED_LABELS_KEY, JSON.stringify(labels));
}

export function takeSavedLabels(): string[] {
  const labels = parse(sessionStorage.getItem(SAVED_LABELS_KEY)) as string[] | undefined;
  sessionStorage.removeItem(SAVED_LABELS_KEY);
  return labels ?? [];
}

function parse(json: string | null): unknown {
  try {
    return JSON.parse(json ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}
