import type { FormFields } from '../../src/data/records.ts';

const field = (type: string, code: string, more = {}) => ({
  [code]: { type, code, label: code, ...more },
});

export const FIELDS: FormFields = {
  ...field('SINGLE_LINE_TEXT', '客'),
  ...field('MULTI_LINE_TEXT', '記'),
  ...field('DATE', '日'),
  ...field('NUMBER', '額', { digit: true }),
  ...field('USER_SELECT', '担当'),
  ...field('SUBTABLE', '明細', {
    fields: {
      ...field('SINGLE_LINE_TEXT', '品'),
      ...field('NUMBER', '数'),
      ...field('NUMBER', '価'),
    },
  }),
};
