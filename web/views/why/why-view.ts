import { policies, type Measure } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { openMeasure } from '../../answer/sentences.ts';
import { chartView } from '../../charts/chart-element.ts';
import chartStyles from '../../charts/chart.css?inline';
import type { Chart } from '../../charts/chart.ts';
import { dataFold } from '../../charts/data-fold.ts';
import { shows } from '../../state/shown-parts.ts';
import type { WhyPicture } from '../../state/state.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { choicesOf, problemNote, segments, select } from '../../ui/controls.ts';
import type { Figure, HasFigures } from '../../ui/figures.ts';
import { Latest } from '../../ui/latest.ts';
import type { Explained } from '../../worker/jobs/explanation.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { lapBars, partBars, type Marked } from './bars.ts';
import { formulaList, symbolList } from './formula-lists.ts';
import { partsCharts } from './parts-chart.ts';
import { symbolsOf } from './mean-formulas.ts';
import { partNames } from './parts.ts';
import { causeWords, lapWords, partLabel, partsWords } from './why-words.ts';
import styles from './why.css?inline';

const pictures = choicesOf<WhyPicture>({
  parts: 'The parts',
  formula: 'The formula',
  laps: 'The long lap',
});

/** A picture, and what stands below its options. */
interface Content {
  picture: unknown;
  notes: unknown;
}

/** Why the means are what they are. */
@define('milkrun-why')
export class WhyView extends StateComponent implements HasFigures {
  static override sheets = [chartStyles, styles];

  @state() private marked: Marked | undefined;
  readonly #explained = solverQuery(this, 'explanation');
  readonly #drawn = new Latest<Chart[]>();

  override willUpdate(): void {
    this.#explained.ask(this.lanes.view, this.state.scenario);
  }

  override updated(): void {
    const [{ answer, isStale, isFlowing }, { state }] = [this.#explained, this];
    if (!answer) return this.headline(undefined);
    const { now } = answer.value;
    const words =
      state.chart.why === 'laps'
        ? lapWords(now, state)
        : partsWords(now, openMeasure(state), state);
    const sentence = (text: string) => ({ text, isStale: isStale && !isFlowing });
    this.headline({ main: sentence(words.main), detail: sentence(words.detail) });
  }

  get figures(): Figure[] {
    const [{ fresh }, { state }] = [this.#explained, this];
    return policies.flatMap((policy) =>
      partNames.map((part) => ({
        label: `${partLabel(part, state)}, ${this.terms.policies[policy].under}`,
        value: fresh?.now[policy].parts[openMeasure(state)][part],
        kind: 'time',
      })),
    );
  }

  override render() {
    const { answer, isStale, isFlowing, problem } = this.#explained;
    const { picture, notes } = answer ? this.#content(answer.value) : ({} as Partial<Content>);
    // Under overload the answer on top says so already.
    const isTold = problem?.code === 'overloaded' && shows('answer', this.state);
    return html`${isTold ? nothing : problemNote(this.#explained)}
      ${this.showsOptions ? this.#options() : nothing}
      <div class="stage why">
        <div class="panels" aria-busy=${isStale} ?data-flowing=${isFlowing}>${picture}</div>
      </div>
      <div aria-busy=${isStale} ?data-flowing=${isFlowing}>${notes}</div>`;
  }

  #options() {
    const [{ state, change }, { means }] = [this, this.terms];
    const { why } = state.chart;
    const measures = choicesOf<Measure>({
      sojourn: means.sojourn.label,
      delivery: means.delivery.label,
    });
    const show = (y: Measure) => change({ chart: { y, yMin: null, yMax: null } });
    return html`<div class="options why-options">
      ${segments('Picture', pictures, why, (chosen) => change({ chart: { why: chosen } }))}
      ${why === 'laps' ? nothing : select('Show', measures, openMeasure(state), show)}
    </div>`;
  }

  #content(explained: Explained): Content {
    const { why } = this.state.chart;
    if (why === 'laps') return this.#laps(explained);
    return why === 'formula' ? this.#formula(explained) : this.#parts(explained);
  }

  #parts(explained: Explained): Content {
    const { state } = this;
    const measure = openMeasure(state);
    const { exhaustive, gated } = explained.now;
    const cause = causeWords(exhaustive.parts[measure], gated.parts[measure], state);
    const charts = this.#drawn.of([explained, measure, state.wording], () =>
      partsCharts(explained, measure, state),
    );
    return {
      picture: html`${partBars(explained.now, measure, state)}
        <div class="charts several">${charts.map((chart) => chartView(chart, false))}</div>`,
      notes: html`<div class="folds">
        ${shows('caption', state) ? html`<p class="hint">${cause}</p>` : nothing}
        ${dataFold(charts)}
      </div>`,
    };
  }

  #formula({ now }: Explained): Content {
    const { state, marked } = this;
    const measure = openMeasure(state);
    const symbols = symbolsOf(now, this.#explained.answer?.input ?? state.scenario, measure);
    const onPoint = (term: Marked | undefined) => (this.marked = term);
    return {
      picture: html`${partBars(now, measure, state, marked)}
        <div class="formula-pair">
          ${policies.map((policy) => formulaList(policy, { now, measure, symbols, state, onPoint }))}
        </div>`,
      notes: symbolList(symbols, state),
    };
  }

  #laps({ now }: Explained): Content {
    const paradox = html`<p class="caption">
      This is the waiting-time paradox. A random moment is more likely to fall in a long lap than in
      a short one, because long laps cover more of the day. If laps of 1 and 9 minutes take turns,
      the mean lap is 5 minutes, but nine in ten orders arrive during one of 9 minutes. Laps vary
      most where the route is short and the orders are large.
    </p>`;
    return {
      picture: lapBars(now, this.state),
      notes: shows('caption', this.state) ? paradox : nothing,
    };
  }
}
