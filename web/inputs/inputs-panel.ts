import type { Aisles } from '#solver/day.ts';
import type { Description } from '#solver/results.ts';
import type { TrafficForm } from '#solver/traffic.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { edited, held } from '../state/holding.ts';
import { canEdit } from '../state/scenarios.ts';
import { settingParameters } from '../state/setting-parameters.ts';
import type { Input } from '../state/state.ts';
import { summarise } from '../state/summary.ts';
import { define, StateComponent } from '../ui/component.ts';
import { select, type Choices } from '../ui/controls.ts';
import { fold } from '../ui/fold.ts';
import { help } from '../ui/help.ts';
import type { Problem } from '../worker/protocol.ts';
import type { Editor } from './editor.ts';
import { floorInput } from './floor-input.ts';
import { orderLawInput, orderSizeInput } from './order-size-input.ts';
import { pickLawInput, pickTimeInput } from './pick-time-input.ts';
import './pin-list.ts';
import { storageInput } from './storage-input.ts';
import { loadInput, ordersPerHourInput, pickersInput, routeTimeInput } from './traffic-inputs.ts';

type Group = [Input, (editor: Editor) => unknown];

const mainInputs: Group[] = [
  ['ordersPerHour', ordersPerHourInput],
  ['pickers', pickersInput],
  ['load', loadInput],
  ['routeTime', routeTimeInput],
  ['pickTime', pickTimeInput],
  ['orderSize', orderSizeInput],
  ['demand', storageInput],
];

const rareInputs: Group[] = [
  ['pickTime', pickLawInput],
  ['orderSize', orderLawInput],
];

const holdChoices: Choices<TrafficForm> = [
  ['ordersPerHour', 'the orders (load follows)'],
  ['load', 'the load (orders follow)'],
];

@define('milkrun-inputs')
export class InputsPanel extends StateComponent {
  @property({ attribute: false }) description: Description | undefined;
  @property({ attribute: false }) problem: Problem | undefined;

  /** A worker starts up only while the page is idle, so these many fields wait for its first answer. */
  override shouldUpdate(): boolean {
    return this.hasUpdated || Boolean(this.description ?? this.problem);
  }

  override render() {
    const { state } = this;
    const hasBoth = canEdit('ordersPerHour', state) && canEdit('load', state);
    const editor: Editor = {
      scenario: state.scenario,
      unit: state.unit,
      description: this.description,
      held: held(state),
      edit: (changes, announcement) =>
        this.change({ scenario: edited(this.state, changes) }, announcement),
      errorAt: (...fields) =>
        fields.some((name) => this.problem?.field.startsWith(name))
          ? this.problem?.message
          : undefined,
    };
    const show = ([input, template]: Group) =>
      canEdit(input, state)
        ? html`<div class="input">
            ${template(editor)} ${input === 'load' && hasBoth ? this.#holdChoice() : nothing}
            ${input === 'routeTime' && state.unit === 'seconds' ? this.#floor() : nothing}
          </div>`
        : nothing;
    return html`${mainInputs.map(show)}
    ${
      rareInputs.some(([input]) => canEdit(input, state))
        ? html`<div class="input rare">
            ${fold('How picks and orders vary', () => rareInputs.map(show))}
          </div>`
        : nothing
    }
    ${this.#lockedInputs()}
    ${
      canEdit('pins', state)
        ? html`<milkrun-pin-list class="input" .state=${state}></milkrun-pin-list>`
        : nothing
    }`;
  }

  #lockedInputs() {
    const { state } = this;
    const setsTraffic = canEdit('load', state) || canEdit('ordersPerHour', state);
    const locked = summarise(state.scenario, state.unit).filter(({ input }) =>
      input === 'load' || input === 'ordersPerHour' ? !setsTraffic : !canEdit(input, state),
    );
    if (locked.length === 0) return nothing;
    return html`<dl class="locked" aria-label="Fixed inputs">
      ${locked.map(
        ({ label, value }) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>`;
  }

  #floor() {
    const { aisles, scenario } = this.state;
    const onChange = (floor: Aisles | null, routeTime = scenario.routeTime) =>
      this.change({ aisles: floor, scenario: edited(this.state, { routeTime }) });
    const summary = aisles ? `From ${count(aisles.count, 'aisle')}` : 'From aisles';
    return fold(summary, () => floorInput({ aisles, routeTime: scenario.routeTime, onChange }));
  }

  #holdChoice() {
    const choose = (hold: TrafficForm) => this.change({ hold });
    return html`<div class="hold">
      ${select('Hold', holdChoices, held(this.state), choose)}${help('Hold', settingParameters.hold.help)}
    </div>`;
  }
}
