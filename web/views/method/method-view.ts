import { measures } from '#solver/scenario.ts';
import { formatPercent } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { numberAxis, shareAxis } from '../../charts/axes.ts';
import { chartView } from '../../charts/chart-element.ts';
import { lineChart, type Series } from '../../charts/line-chart.ts';
import { scenarioLook } from '../../charts/looks.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import { meanTerms } from '../../ui/terms.ts';
import { gridSizes, type GridErrors } from '../../worker/jobs/grid-errors.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { modelText } from './model-text.ts';

/** Errors below the exact solver's own accuracy mean nothing. */
const smallestError = 1e-9;

function errorChart({ runs }: GridErrors) {
  const along = (read: (run: GridErrors['runs'][number]) => number | null) =>
    gridSizes.map((_, i) => {
      const error = runs[i] ? read(runs[i]) : null;
      return error === null ? null : Math.max(error, smallestError);
    });
  const series: Series[] = measures.map((measure, i) => ({
    label: meanTerms[measure].label,
    look: scenarioLook(1 - i, [1]),
    ys: along((run) => run.errors[measure]),
  }));
  if (runs.some(({ bound }) => bound !== null)) {
    const label = 'The paper’s bound, last line picked';
    series.push({ label, look: { colour: 'muted', dash: '2 4' }, ys: along((run) => run.bound) });
  }
  const powers = series.flatMap(({ ys }) => ys.flatMap((y) => (y === null ? [] : [Math.log10(y)])));
  const [low, high] = [Math.floor(Math.min(...powers)), Math.floor(Math.max(...powers)) + 1];
  return lineChart({
    title: 'Error of the grid method against grid points',
    x: { ...numberAxis('Grid points', [10, 1000]), isLogarithmic: true },
    y: {
      ...shareAxis('Error against the exact mean', [10 ** low, 10 ** high]),
      isLogarithmic: true,
    },
    xs: gridSizes,
    series,
    maxHeight: 320,
  });
}

function findings({ runs }: GridErrors): string {
  const finest = runs.at(-1);
  if (!finest) return '';
  const { points, errors, run } = finest;
  const error = formatPercent(Math.max(errors.sojourn, errors.delivery), 2);
  const steps = count(run.iterations, 'step');
  const isExact = Math.max(errors.sojourn, errors.delivery) < smallestError;
  return [
    run.converged
      ? `On ${points} points it takes ${steps} and is ${isExact ? 'exact' : `${error} off`}.`
      : `On ${points} points it has not settled after ${steps}.`,
    runs.findLast((each) => each.run.noBoundReason)?.run.noBoundReason,
    runs.some(({ bound }) => bound === null) && 'No bound is drawn there.',
  ]
    .filter(Boolean)
    .join(' ');
}

@define('milkrun-method')
export class MethodView extends StateComponent {
  readonly #errors = solverQuery(this, 'gridErrors');

  override willUpdate(): void {
    this.#errors.ask(this.lanes.view, this.state.scenario);
  }

  override render() {
    const { answer, fresh, isRunning, isStale } = this.#errors;
    return html`${modelText}
      <h2>The grid method on your inputs</h2>
      ${problemNote(this.#errors)}
      <p class="caption">
        ${isRunning ? progress('Running the grid method', fresh?.done ?? 0) : fresh && findings(fresh)}
      </p>
      <div class="charts" aria-busy=${isStale}>
        ${guard([answer], () => (answer ? chartView(errorChart(answer.value)) : nothing))}
      </div>`;
  }
}
