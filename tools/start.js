// npm start
import { buildAll } from './build-all.js';
import { serveSite } from './serve.js';

await buildAll();
await serveSite(process.env.PORT);
