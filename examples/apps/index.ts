import type { AppDefinition } from './app.ts';
import { approvals } from './approvals.ts';
import { attendance } from './attendance.ts';
import { customers } from './customers.ts';
import { deliveries } from './deliveries.ts';
import { invoices } from './invoices.ts';
import { products } from './products.ts';
import { quotes } from './quotes.ts';
import { sales } from './sales.ts';
import { siteReports } from './site-reports.ts';
import { templates } from './templates.ts';

export const APPS: readonly AppDefinition[] = [
  customers,
  products,
  quotes,
  invoices,
  deliveries,
  siteReports,
  sales,
  templates,
  attendance,
  approvals,
];
