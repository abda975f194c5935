import { ScenarioError } from '#solver/scenario-error.ts';
import type { Solver } from '#solver/solver.ts';
import { linkTo } from '../web/sharing/link-to.ts';
import type { Reading } from './row-state.ts';
import type { Section, Value } from './section.ts';

/** The columns after the figures. */
export const closingNames = ['link', 'error'];

export interface Solved {
  figures: Value[];
  link: string | null;
  error: string | null;
}

const blanks = ({ names }: Section) => names.map(() => null);

/** Each section stands alone: an overloaded row has no means, but it can be told what team it needs. */
export function solveRow(
  reading: Reading,
  sections: Section[],
  solver: Solver,
  page: string,
): Solved {
  if (reading.kind === 'unreadable')
    return { figures: sections.flatMap(blanks), link: null, error: reading.problems.join(' ') };
  const problems = new Set<string>();
  const figures = sections.flatMap((section) => {
    try {
      return section.values(solver, reading.state);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      problems.add(error.message);
      return blanks(section);
    }
  });
  return { figures, link: linkTo(page, reading.state), error: [...problems].join(' ') || null };
}
