/** Runs the mock kintone in a process of its own, so that its work does not hold up the client. */
import { createDomain, firstUser } from '../../demo/domain/seed.ts';
import { markUpdated } from '../../demo/domain/system-fields.ts';
import { startServer } from '../../demo/server/server.ts';
import { COLUMNS, recordsFor } from '../work/work.ts';

export interface Started {
  readonly baseUrl: string;
  readonly auth: { readonly username: string; readonly password: string };
}

/** Asks for the traffic since the last report, or has a colleague edit a text field. */
export type Message =
  'report' | { readonly id: string; readonly code: string; readonly value: string };

export interface TrafficReport {
  readonly requests: number;
  readonly mostAtOnce: number;
}

const [size = 0, takesMs = 0] = process.argv.slice(2).map(Number);
const properties = Object.fromEntries(COLUMNS.map(({ code, type }) => [code, { type }]));
const records = recordsFor({ kind: 'list', size });
const domain = createDomain({ apps: [{ id: 1, properties, records }] });
const user = firstUser(domain);
const { url, traffic } = await startServer(domain);
traffic.faults.push({ fault: { takesMs }, applies: () => true, skip: 0, times: Infinity });

process.on('message', (message: Message) => {
  if (message === 'report') {
    const report = { requests: traffic.requests.splice(0).length, mostAtOnce: traffic.mostAtOnce };
    traffic.mostAtOnce = 0;
    process.send?.(report satisfies TrafficReport);
    return;
  }
  const record = domain.apps.get('1')?.records.get(message.id);
  if (!record) throw new Error(`There is no record ${message.id}.`);
  record[message.code] = { type: 'SINGLE_LINE_TEXT', value: message.value };
  markUpdated(domain, record, user);
});
process.on('disconnect', () => process.exit());
const auth = { username: user.code, password: user.password };
process.send?.({ baseUrl: url, auth } satisfies Started);
