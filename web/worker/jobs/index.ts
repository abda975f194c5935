import { curves } from './curves.ts';
import { overview } from './overview.ts';

/** What the page can ask of the solver: functions of (solver, plain input). */
export const jobs = { overview, curves };
