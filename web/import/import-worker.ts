import { serveJobs } from '../worker/serve-jobs.ts';
import { importOrders, type ImportInput } from './import-job.ts';

serveJobs(({ input }, report) => importOrders(input as ImportInput, report));
