// npm test
import { availableParallelism } from 'node:os';
import { buildAll } from './build-all.js';
import { configureNative } from './build-cpp.js';
import { run, runPackage } from './commands.js';
import { setUp, setUpWebkit } from './setup.js';

setUp('build', 'native', 'chromium', 'firefox');
setUpWebkit();
await buildAll();

const native = configureNative();
run('cmake', ['--build', native]);
run('ctest', ['--test-dir', native, '--output-on-failure', `-j${availableParallelism()}`]);
runPackage('vitest', ['run']);
runPackage('playwright', ['test']);
run(process.execPath, ['--test', 'tests/package/install.js']);
