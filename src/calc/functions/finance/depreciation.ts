import { NUM_ERROR, unknown } from '../../values/errors.ts';
import { roundTo } from '../../values/rounding.ts';
import { divideOrFail } from '../aggregate/measures.ts';
import { define, type Definitions } from '../define.ts';
import { number, omittable } from '../parameters.ts';
import { whole } from './loans.ts';

export const DEPRECIATION: Definitions = {
  SYD: define([number, number, number, number], (cost, salvage, life, period) => {
    if (salvage < 0 || period <= 0 || period > life) return NUM_ERROR;
    return ((cost - salvage) * (life - period + 1) * 2) / (life * (life + 1));
  }),
  SLN: define([number, number, number], (cost, salvage, life) =>
    divideOrFail(cost - salvage, life),
  ),
  DB: define(
    [number, number, whole, whole, omittable(whole, 12)],
    (cost, salvage, life, period, months) => {
      if (cost <= 0 || salvage > cost || (period > life && months === 12)) unknown();
      if (salvage < 0 || Math.min(life, period, months) < 1 || period > life + 1 || months > 12)
        return NUM_ERROR;
      const rate = roundTo(1 - (salvage / cost) ** (1 / life), 3);
      const first = (cost * rate * months) / 12;
      if (period === 1) return first;
      return (
        (cost - first) *
        (1 - rate) ** (period - 2) *
        rate *
        (period > life ? (12 - months) / 12 : 1)
      );
    },
  ),
  DDB: define(
    [number, number, number, whole, omittable(number, 2)],
    (cost, salvage, life, period, factor) => {
      if (cost < 0 || salvage < 0 || period < 1 || period > life || factor <= 0) return NUM_ERROR;
      const rate = Math.min(factor / life, 1);
      const worth = cost * (1 - rate) ** (period - 1);
      return Math.max(Math.min(worth * rate, worth - salvage), 0);
    },
  ),
};
