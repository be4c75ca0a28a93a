import type { Parcel } from './parcel.ts';

// A parcel waits in the tab's sessionStorage, which no other tab and no server sees.
// The URL carries only a random ticket.

const STORAGE_KEY = 'sashikomi.hand-over';
export const TICKET_PARAMETER = 'sashikomi';
export const LIFE_MINUTES = 5;

/** The app and the user that a parcel is for. */
interface Address {
  readonly appId: string;
  readonly userCode: string;
}

interface Stored extends Address {
  readonly ticket: string;
  readonly expires: number;
  readonly parcel: Parcel;
}

/**
 * Stores the parcel and gives its ticket. It throws if the browser forbids storage or has no room.
 */
export function storeParcel(parcel: Parcel, address: Address): string {
  const ticket = crypto.getRandomValues(new Uint32Array(3)).join('');
  const stored: Stored = {
    ...address,
    ticket,
    expires: Date.now() + LIFE_MINUTES * 60_000,
    parcel,
  };
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
  return ticket;
}

export function isHandOverPage(): boolean {
  return pageTicket() !== null;
}

/** The parcel that this page's ticket is for. It can be taken once. */
export function takeParcel({ appId, userCode }: Address): Parcel | undefined {
  dropExpiredParcel();
  const stored = read();
  if (stored?.ticket !== pageTicket()) return undefined;
  sessionStorage.removeItem(STORAGE_KEY);
  return stored.appId === appId && stored.userCode === userCode ? stored.parcel : undefined;
}

/** Removes a parcel that was never taken, as happens when the target app lacks the plugin. */
export function dropExpiredParcel(): void {
  const stored = read();
  if (stored && !(stored.expires > Date.now())) sessionStorage.removeItem(STORAGE_KEY);
}

function pageTicket(): string | null {
  return new URLSearchParams(location.search).get(TICKET_PARAMETER);
}

function read(): Stored | undefined {
  try {
    return (
      (JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Stored | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}
