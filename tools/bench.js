// npm run bench [part …]
import { buildAll } from './build-all.js';
import { run } from './commands.js';
import { setUp } from './setup.js';

setUp('build', 'chromium');
await buildAll();
run(process.execPath, ['tests/bench/run.js', ...process.argv.slice(2)]);
