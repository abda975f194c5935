import { formatDuration } from '#text/durations.ts';
import { formatNumber, roundMargin, tidy } from '#text/numbers.ts';
import { nearestIndex } from '#text/round-numbers.ts';
import { count } from '#text/words.ts';
import { html, nothing, type ReactiveElement } from 'lit';
import { heldAlongCurves } from '../../state/holding.ts';
import { inForm, isSame, isTraffic } from '../../state/scenarios.ts';
import type { State } from '../../state/state.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import { termsOf } from '../../words/terms.ts';
import type { Curve, Curves } from '../../worker/jobs/curves.ts';
import { isRefused } from '../../worker/protocol.ts';
import type { SimulatedPoints } from '../../worker/jobs/simulated-points.ts';
import type { Lane } from '../../worker/lane.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { shownMeans, shownPolicies } from './shown.ts';

const spreadPoints = 7;
/** Above this load a point is off the chart, and takes minutes to settle. */
const highestLoad = 0.9;

/** Today's point first, then some across the axis. */
function pointsOf({ curves, values }: Curves) {
  const present = curves.at(-1);
  if (!present || isRefused(present)) return [];
  const loadAt = (i: number) => present.points[i]?.result?.load ?? Infinity;
  const usable = [...values.keys()].filter((i) => loadAt(i) <= highestLoad);
  const across = Array.from(
    { length: spreadPoints },
    (_, k) => usable[Math.floor(((k + 0.5) * usable.length) / spreadPoints)] ?? -1,
  );
  return [...new Set([nearestIndex(values, present.today.x), ...across])]
    .filter((i) => loadAt(i) < 1)
    .map((i) => values[i] ?? 0);
}

function todaySentences(state: State, { today }: Curve, { runs }: SimulatedPoints): string[] {
  const [mean = 'sojourn'] = shownMeans(state);
  const format = (value: number) =>
    mean === 'itemsWaiting' ? formatNumber(value) : formatDuration(value, state.wording.unit, true);
  return runs.flatMap(({ policy, value, [mean]: estimate }) =>
    today.result && value === tidy(today.x)
      ? `${termsOf(state).policies[policy].label}, at the marker: ${format(today.result[policy][mean])} exactly, ${format(estimate.mean)} ± ${format(roundMargin(estimate.halfWidth))} simulated.`
      : [],
  );
}

/** What the present curve depends on. Moving along a traffic axis keeps its points valid. */
function curveKey(state: State) {
  const [{ scenario }, { x, holdWork }] = [state, state.chart];
  const traffic = isTraffic(x) ? { load: 0, ordersPerHour: 0 } : {};
  return { ...scenario, ...traffic, name: '', x, holdWork, held: heldAlongCurves(state) };
}

/** "Check by simulation": simulates points of the present scenario's curves. */
export class SimulationCheck {
  readonly #query;
  #key: unknown;
  #seed = 0;

  constructor(host: ReactiveElement) {
    this.#query = solverQuery(host, 'simulatedPoints');
  }

  get points(): SimulatedPoints | undefined {
    return this.#query.fresh;
  }

  /** Drops points that no longer belong to the curve. */
  follow(state: State): void {
    if (!isSame(this.#key, curveKey(state))) this.#query.clear();
  }

  button(state: State, lane: Lane, curves: Curves | undefined) {
    const points = curves ? pointsOf(curves) : [];
    const start = () => {
      const { x, holdWork } = state.chart;
      const scenario = inForm(heldAlongCurves(state), state.scenario);
      this.#key = curveKey(state);
      this.#seed += 100;
      const policies = shownPolicies(state);
      this.#query.ask(lane, { scenario, x, holdWork, values: points, policies, seed: this.#seed });
    };
    const { isRunning } = this.#query;
    return html`<div class="row check-row">
      ${isRunning ? progress('Simulating', this.points?.done ?? 0) : nothing}
      <button
        ?disabled=${!isRunning && points.length === 0}
        @click=${isRunning ? () => this.#query.cancel() : start}
      >
        ${isRunning ? 'Cancel' : 'Check by simulation'}
      </button>
    </div>`;
  }

  report(state: State, curves: Curves | undefined) {
    const present = curves?.curves.at(-1);
    const { points } = this;
    if (!points || !curves || !present || isRefused(present) || this.#query.isRunning) {
      return problemNote(this.#query);
    }
    const hits = points.runs.flatMap((run) => {
      const exact = present.points[curves.values.indexOf(run.value)]?.result?.[run.policy];
      if (!exact) return [];
      return shownMeans(state).map(
        (mean) => Math.abs(run[mean].mean - exact[mean]) <= run[mean].halfWidth,
      );
    });
    const short = points.runs.filter((run) => run.tooShort).length;
    const sentences = [
      ...todaySentences(state, present, points),
      hits.length > 0 &&
        `${hits.filter(Boolean).length} of ${count(hits.length, 'simulated interval')} contain the exact value; chance alone misses about 1 in 20.`,
      short > 0 &&
        `The load is too high for the length of ${count(short, 'run')}, which makes the interval too narrow.`,
      ...points.refusals,
    ];
    return sentences.filter(Boolean).join(' ');
  }
}
