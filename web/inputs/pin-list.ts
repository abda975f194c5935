import { html, nothing } from 'lit';
import { swatch } from '../charts/legend.ts';
import { scenarioLook } from '../charts/looks.ts';
import { comparedScenarios } from '../state/holding.ts';
import { numbersOfPins, withoutPin, withPin } from '../state/pins.ts';
import { changed, scenarioNames, snapshot, withoutAbsent } from '../state/scenarios.ts';
import { maxPins, type Pin } from '../state/state.ts';
import { describeDemand, differenceWords, summaryLine } from '../state/summary.ts';
import { isDayGiven, takingWay, wayOf } from '../state/working-day.ts';
import { define, StateComponent } from '../ui/component.ts';
import { iconButton } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import { plainText } from '../ui/formats.ts';

/** The pinned scenarios, to add, rename, load and remove. */
@define('milkrun-pin-list')
export class PinList extends StateComponent {
  override render() {
    const { pins } = this.state;
    const isFull = pins.length >= maxPins;
    return html`${
        pins.length > 0
          ? html`<ul class="pins" aria-label="Pinned scenarios">
              ${pins.map((pin, i) => this.#row(pin, i))}
            </ul>`
          : nothing
      }
      <button class="wide" ?disabled=${isFull} @click=${this.#pin}>
        ${isFull ? 'Six pins is the most' : 'Pin to compare'}
      </button>`;
  }

  #row(pin: Pin, index: number) {
    const { pins, scenario, unit } = this.state;
    const name = scenarioNames(this.state)[index];
    const pinned = comparedScenarios(this.state)[index] ?? scenario;
    const rename = (text: string) =>
      this.change({ pins: pins.with(index, withoutAbsent({ ...pin, name: text || undefined })) });
    const load = () =>
      this.change(
        { ...takingWay(this.state, pin.way), scenario: changed(pinned, { name: undefined }) },
        `Loaded the inputs of ${name}.`,
      );
    const remove = () => this.change(withoutPin(this.state, index), `Removed ${name}.`);
    return html`<li title=${summaryLine(pinned, unit)}>
      ${swatch(scenarioLook(index, numbersOfPins(this.state)))}
      ${field({
        label: `Name of pin ${index + 1}`,
        value: pin.name ?? '',
        format: plainText,
        layout: 'cell',
        placeholder: name,
        onInput: rename,
      })}
      ${iconButton(`Load the inputs of pin ${index + 1}`, '↩', load)}
      ${iconButton(`Remove pin ${index + 1}`, '×', remove)}
    </li>`;
  }

  #pin(): void {
    const { scenario, view } = this.state;
    const way = view === 'day' || isDayGiven(this.state) ? wayOf(this.state) : undefined;
    const pin = { ...snapshot(scenario), name: scenario.name ?? this.#suggestName(), way };
    this.change({
      ...withPin(this.state, withoutAbsent(pin)),
      scenario: changed(scenario, { name: undefined }),
    });
  }

  /** What sets the scenario apart from the first pin. */
  #suggestName(): string | undefined {
    const { scenario, pins, unit } = this.state;
    const [first = scenario] = comparedScenarios(this.state);
    const name = differenceWords(scenario, first, unit) || describeDemand(scenario.demand);
    return pins.some((pin) => pin.name === name) ? undefined : name;
  }
}
