import type { State } from '../state/state.ts';
import type { Headline } from '../ui/headline.ts';
import type { Overview } from '../worker/jobs/overview.ts';
import { verdict, type Verdict } from './sentences.ts';

export type AnswerWords = Pick<Headline, 'main' | 'detail'> & Pick<Verdict, 'brief' | 'reason'>;

/** The open view's own answer, if it has one. The formula has none under overload. */
export function answerWords(
  overview: Overview,
  viewAnswer: Headline | undefined,
  state: State,
): AnswerWords {
  if (viewAnswer && (overview.result || viewAnswer.isSimulated)) return viewAnswer;
  const { main, detail, ...rest } = verdict(overview, state);
  return { main: { text: main }, detail: { text: detail }, ...rest };
}
