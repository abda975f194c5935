import { fitOrders } from 'milkrun-calculator/orders';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './timing.js';

function orderFile(rows) {
  const chunks = [Buffer.from('Row,Order,Created,SKU,Description,Quantity,Location,Customer\n')];
  for (let first = 0; first < rows; first += 1000) {
    const lines = Array.from({ length: 1000 }, (_, k) => {
      const row = first + k;
      const order = Math.floor(row / 4.3);
      const item = (row * 7919) % 20_011;
      const created = new Date(Date.UTC(2024, 0, 1) + order * 61_000).toISOString().slice(0, 19);
      return `${row},SO${order},${created},${item},"Part ${item}, boxed",${1 + (row % 5)},A${item % 40}-${item % 97},C${order % 5003}\n`;
    });
    chunks.push(Buffer.from(lines.join('')));
  }
  return Buffer.concat(chunks);
}

// Each size runs in a fresh process, which makes the peak memory its own.
const self = fileURLToPath(import.meta.url);
if (process.argv[1] === self) {
  const file = orderFile(Number(process.argv[2]));
  const start = performance.now();
  await fitOrders(file, { fileName: 'orders.csv' });
  console.log(
    JSON.stringify({ ms: performance.now() - start, peakMB: process.resourceUsage().maxRSS / 1e3 }),
  );
}

export default function* () {
  const run = (rows) => JSON.parse(execFileSync(process.execPath, [self, rows]));
  const usual = median([1, 2, 3].map(() => run(150_000).ms));
  const large = run(1_500_000);
  yield ['Import, 150,000 rows of CSV', usual, 'ms', { atMost: 1500 }];
  yield ['Import, ten times as many rows', large.ms / usual, 'times', { atMost: 12 }];
  yield ['Its peak memory, whole process', large.peakMB, 'MB', { atMost: 1000 }];
}
