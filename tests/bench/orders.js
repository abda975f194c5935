import { fitOrders } from 'milkrun-calculator/orders';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { orderFile, orderWorkbook } from './order-files.js';
import { median } from './timing.js';

/** What a browser's worker can count on. */
export const heapCapMB = 2000;

// Each file is read in a fresh process, which makes the peak memory its own.
const self = fileURLToPath(import.meta.url);
if (process.argv[1] === self) {
  const file = readFileSync(process.argv[2]);
  const start = performance.now();
  await fitOrders(file, { fileName: 'orders', history: true });
  console.log(
    JSON.stringify({ ms: performance.now() - start, peakMB: process.resourceUsage().maxRSS / 1e3 }),
  );
}

export function measure(bytes, runs = 1) {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-'));
  try {
    writeFileSync(join(folder, 'orders'), bytes);
    const args = [`--max-old-space-size=${heapCapMB}`, self, join(folder, 'orders')];
    const results = Array.from({ length: runs }, () =>
      JSON.parse(execFileSync(process.execPath, args)),
    );
    return { ...results[0], ms: median(results.map(({ ms }) => ms)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default function* () {
  const usual = measure(orderFile(150_000), 3).ms;
  yield ['Import with the history, 150,000 rows of CSV', usual, 'ms', { atMost: 1500 }];
  const large = measure(orderFile(1_500_000));
  yield ['Import, ten times as many rows', large.ms / usual, 'times', { atMost: 12 }];
  yield ['Its peak memory, whole process', large.peakMB, 'MB', { atMost: 1000 }];
  const workbook = measure(orderWorkbook(150_000), 3);
  yield ['Import, 150,000 rows of .xlsx', workbook.ms, 'ms', { atMost: 5000 }];
}
