import { atLimits } from './order-files.js';
import { heapCapMB, measure } from './orders.js';

export default function* () {
  for (const [limit, make] of Object.entries(atLimits)) {
    const { ms, peakMB } = measure(make());
    yield [`Just inside ${limit}`, ms / 1000, 's'];
    yield [`Its peak memory, with a heap of ${heapCapMB} MB`, peakMB, 'MB'];
  }
}
