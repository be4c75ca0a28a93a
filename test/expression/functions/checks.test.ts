import { cases, fails } from '../support.ts';

cases('ERROR', {
  'IF(1 > 0, 5, ERROR("too low"))': 5,
  'IF(1 < 0, 5, ERROR("too low"))': fails('refused-by-template'),
});
