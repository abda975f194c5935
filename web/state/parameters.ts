// The state as named parameters and back: the common ground of links and attributes.
import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import {
  hoursProblem,
  isFloorMeasure,
  routeTimeAt,
  speedOf,
  speedSyntax,
  wayParameters,
} from './day-parameters.ts';
import type { FlatPin, FlatState } from './flat-state.ts';
import { packIfLong, unpack } from './packing.ts';
import { defaultState, presetState } from './presets.ts';
import { scenarioParameters } from './scenario-parameters.ts';
import { changed, isSame, isWhole, snapshot, withoutAbsent } from './scenarios.ts';
import { settingParameters } from './setting-parameters.ts';
import { maxPins, presetNames, type Inputs, type PresetName } from './state.ts';
import { number, oneOf, whole, type Syntax, type SyntaxTable } from './syntax.ts';

export type Entries = [name: string, text: string][];
type Values = Record<string, unknown>;

export const presetSyntax = oneOf(presetNames);
export const pinCountSyntax = whole(number, 0, maxPins);

const pinPrefixes = Array.from({ length: maxPins }, (_, i) => `pin${i + 1}.`);
const todayPrefix = 'today.';
const scenarioNames = ['preset', ...Object.keys(scenarioParameters)];
const pinNames = [...scenarioNames, ...Object.keys(wayParameters)];

export const parameterNames = [
  ...scenarioNames,
  ...Object.keys(settingParameters),
  'speed',
  'pins',
  ...[...pinPrefixes, todayPrefix].flatMap((prefix) => pinNames.map((name) => prefix + name)),
];

const simplified = (name: string) => name.toLowerCase().replaceAll('-', '');
const namesBySimplified = new Map(parameterNames.map((name) => [simplified(name), name]));

/** The parameter that `name` stands for, in any letter case and with or without dashes. */
export const parameterNamed = (name: string) => namesBySimplified.get(simplified(name));

export const attributeName = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** What a pin with a preset starts from. */
const presetPin = (preset: PresetName): Inputs =>
  snapshot(changed(presetState(preset).scenario, { name: undefined }));

class Reader {
  readonly problems: string[] = [];
  readonly #texts: Map<string, string>;

  constructor(entries: Entries) {
    this.#texts = new Map(entries);
  }

  one<Value>(name: string, syntax: Syntax<Value>, base?: Value): Value | undefined {
    const text = this.#texts.get(name);
    try {
      return text === undefined ? undefined : syntax.parse(unpack(text), base);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.problems.push(`${name} ${error.message} (got ${quote(text ?? '')}).`);
      return undefined;
    }
  }

  all(table: SyntaxTable, base: object, prefix = ''): Values {
    const read = ([name, syntax]: [string, Syntax<unknown>]) =>
      [name, this.one(prefix + name, syntax, (base as Values)[name])] as const;
    return withoutAbsent(Object.fromEntries(Object.entries(table).map(read)));
  }

  scenarioChanges(base: object, prefix = ''): Inputs {
    const changes: Inputs = this.all(scenarioParameters, base, prefix);
    if (changes.load !== undefined && changes.ordersPerHour !== undefined) {
      this.problems.push(
        `Give either ${prefix}load or ${prefix}ordersPerHour. Of the two, a link uses the load.`,
      );
      delete changes.ordersPerHour;
    }
    return changes.name === '' ? { ...changes, name: undefined } : changes;
  }

  /** Without a closing hour, the roster gives it, or else the usual length of a day. */
  hours(state: FlatState, base: FlatState): Partial<FlatState> {
    const { opens, roster } = state;
    const implied = roster ? opens + roster.length : opens + base.closes - base.opens;
    let closes = state.closes <= opens ? state.closes + 24 : state.closes;
    if (!this.#texts.has('closes') && (roster || state.closes <= opens)) closes = implied;
    const problem = hoursProblem({ ...state, closes });
    if (!problem) return { closes };
    this.problems.push(problem);
    return closes > opens + 24 ? { closes: implied } : { closes, roster: null };
  }

  routeTime({ aisles }: FlatState): Inputs {
    const speed = this.one('speed', speedSyntax);
    if (speed === undefined) return {};
    if (aisles && !this.#texts.has('routeTime')) return { routeTime: routeTimeAt(aisles, speed) };
    this.problems.push(
      aisles
        ? 'Give either routeTime or speed. Of the two, a link uses the route time.'
        : 'speed needs aisles.',
    );
    return {};
  }

  pins({ scenario, pins }: FlatState): FlatPin[] {
    const highest = pinPrefixes.findLastIndex((prefix) => this.#hasAny(prefix));
    const count = this.one('pins', pinCountSyntax);
    if (count === undefined && highest < 0) return pins;
    const prefixes = pinPrefixes.slice(0, Math.max(count ?? 0, highest + 1));
    return prefixes.map((prefix) => this.#pin(prefix, scenario));
  }

  today({ scenario }: FlatState): FlatPin | null {
    return this.#hasAny(todayPrefix) ? this.#pin(todayPrefix, scenario) : null;
  }

  #hasAny(prefix: string): boolean {
    return [...this.#texts.keys()].some((name) => name.startsWith(prefix));
  }

  #pin(prefix: string, scenario: Inputs): FlatPin {
    const preset = this.one(`${prefix}preset`, presetSyntax);
    const base = preset ? presetPin(preset) : {};
    const pin = changed(base, this.scenarioChanges({ ...scenario, ...base }, prefix));
    if (preset && pin.together === 0) delete pin.together;
    const way = this.all(wayParameters, {}, prefix);
    return Object.keys(way).length > 0 ? { ...pin, way } : pin;
  }
}

/** Reads what it can. Names must be those of `parameterNames`. */
export function readParameters(entries: Entries): { state: FlatState; problems: string[] } {
  const reader = new Reader(entries);
  const base = presetState(reader.one('preset', presetSyntax) ?? defaultState.preset);
  const changes = reader.scenarioChanges(base.scenario);
  const settings = { ...base, ...reader.all(settingParameters, base) };
  const scenario = changed(base.scenario, { ...changes, ...reader.routeTime(settings) });
  const state = { ...settings, ...reader.hours(settings, base), scenario };
  const others = { pins: reader.pins(state), today: reader.today(state) };
  return { state: { ...state, ...others }, problems: reader.problems };
}

/** Every slider move writes the link, and packing a table again would hold that up. */
const packedTables = new WeakMap<object, string>();

function written(syntax: Syntax<unknown>, value: unknown, base: unknown): string {
  const isObject = typeof value === 'object' && value !== null;
  const text = (isObject && packedTables.get(value)) || packIfLong(syntax.print(value, base));
  if (isObject && text.startsWith('packed:')) packedTables.set(value, text);
  return text;
}

function differences(table: SyntaxTable, values: object, base: object, prefix = ''): Entries {
  return Object.entries(table).flatMap(([name, syntax]): Entries => {
    const [value, given] = [(values as Values)[name], (base as Values)[name]];
    if (value === undefined || isSame(value, given)) return [];
    return [[prefix + name, written(syntax, value, given)]];
  });
}

/** What an absent input stands for. */
const usual = { name: '', pickers: 1, together: 0 };

function pinEntries(pin: FlatPin, prefix: string, preset: PresetName): Entries {
  const way = differences(wayParameters, pin.way ?? {}, {}, prefix);
  if (!isWhole(pin)) return [...differences(scenarioParameters, pin, {}, prefix), ...way];
  return [
    [`${prefix}preset`, preset],
    ...differences(
      scenarioParameters,
      { ...usual, ...pin },
      { ...usual, ...presetPin(preset) },
      prefix,
    ),
    ...way,
  ];
}

/** "speed=0.8" says more than "routeTime=532.5", where it is just as exact. */
function asSpeed(entry: Entries[number], { aisles, scenario }: FlatState): Entries[number] {
  if (entry[0] !== 'routeTime' || !aisles) return entry;
  const speed = speedOf(aisles, scenario.routeTime);
  const isExact = isFloorMeasure(speed) && routeTimeAt(aisles, speed) === scenario.routeTime;
  return isExact ? ['speed', number.print(speed)] : entry;
}

/** Only what differs from the state's preset. */
export function writeParameters(state: FlatState): Entries {
  const { preset, scenario, pins } = state;
  const base = presetState(preset);
  const entries: Entries = preset === defaultState.preset ? [] : [['preset', preset]];
  entries.push(
    ...differences(
      scenarioParameters,
      { ...usual, ...scenario },
      { ...usual, ...base.scenario },
    ).map((entry) => asSpeed(entry, state)),
  );
  entries.push(...differences(settingParameters, state, base));
  if (state.today) entries.push(...pinEntries(state.today, todayPrefix, preset));
  if (isSame(pins, base.pins)) return entries;
  entries.push(['pins', String(pins.length)]);
  return [...entries, ...pins.flatMap((pin, i) => pinEntries(pin, pinPrefixes[i] ?? '', preset))];
}
