// Staffing without a page: its questions go straight to the solver.
import { consistent } from '../../web/state/consistency.ts';
import { fileHours, fileOrders } from '../../web/state/file-inputs.ts';
import { changed } from '../../web/state/scenarios.ts';
import { caseOf, judgeOf } from '../../web/state/staffing-case.ts';
import { keepingToday } from '../../web/state/today.ts';
import { needWords, presentWords, reservations } from '../../web/views/staffing/answer-words.ts';
import { findingsOf } from '../../web/views/staffing/findings.ts';
import { dissentWords, remarks } from '../../web/views/staffing/remarks.ts';
import * as jobs from '../../web/worker/jobs/staffing.ts';
import { solver } from '../api/support.js';
import { csv, fit } from '../orders/files.js';
import { plain, stateOf } from './states.js';

function answer(job, asked) {
  try {
    return { value: jobs[job](solver, asked) };
  } catch (problem) {
    if (!problem.field) throw problem;
    return { problem };
  }
}

const answers = new Map();
function ask(job, asked) {
  const key = JSON.stringify([job, asked]);
  if (!answers.has(key)) answers.set(key, answer(job, asked));
  return answers.get(key);
}
export const findingsIn = (state) =>
  findingsOf(state, ask('outcome', caseOf(state, judgeOf(state))), ask);
export const taking = (state, changes) => consistent(state, keepingToday(state, changes));

export function wordsIn(state) {
  const found = findingsIn(state);
  const words = [needWords, presentWords, reservations, dissentWords, remarks];
  return plain(words.flatMap((each) => each(found)).join(' '));
}
export const wordsOf = (link) => wordsIn(stateOf(link));

/** The state of `link`, once a file of these rows is imported. */
export async function withFile(link, rows) {
  const options = { history: true };
  const file = { name: 'a.csv', options, fit: await fit(csv(rows), options) };
  const start = stateOf(link);
  return consistent(start, {
    file,
    day: fileHours(start, file),
    scenario: changed(start.scenario, fileOrders(file)),
  });
}
