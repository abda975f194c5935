import type { Scenario } from '#solver/scenario.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { checkScenarioShape } from '#solver/schema.ts';
import { decodeText } from '#text/encodings.ts';
import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import { hoursProblem, wayParameters } from './day-parameters.ts';
import type { FlatPin, FlatState } from './flat-state.ts';
import { presetSyntax } from './parameters.ts';
import { defaultState, presetState } from './presets.ts';
import { largestFileMB, unpackOrders, type SavedOrders } from './saved-orders.ts';
import { scenarioParameters } from './scenario-parameters.ts';
import { changed, isSame, withoutAbsent } from './scenarios.ts';
import { settingParameters } from './setting-parameters.ts';
import { maxPins, type OrderFile, type PresetName } from './state.ts';
import type { Syntax, SyntaxTable } from './syntax.ts';

const format = 'milkrun-calculator';
const version = 1;

type Fields = Record<string, unknown>;

export function writeScenarioFile(state: FlatState, orders?: SavedOrders): string {
  return `${JSON.stringify({ format, version, ...state, orders }, null, 2)}\n`;
}

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Unreadable(`It is not JSON, or it is cut off (${(error as Error).message}).`);
  }
}

/** In a shift or a truck, a misspelt field would silently take its default. */
function checkEntries(given: unknown[], read: unknown[]): void {
  for (const [i, entry] of given.entries()) {
    const known = Object.keys(read[i] ?? {});
    const stranger = isRecord(entry) && Object.keys(entry).find((name) => !known.includes(name));
    if (stranger) throw new Unreadable(`has an entry with the unknown field ${quote(stranger)}`);
  }
}

/** A value is right if its link syntax can write it and read it back. */
function readSetting(name: string, value: unknown, syntax: Syntax<unknown>): unknown {
  let rule = 'has the wrong type';
  try {
    const read = syntax.parse(String(syntax.print(value)));
    if (Array.isArray(read) && Array.isArray(value)) checkEntries(value, read);
    if (Array.isArray(read) ? Array.isArray(value) : isSame(read, value)) return read;
  } catch (error) {
    if (error instanceof Unreadable) rule = error.message;
  }
  const shown =
    typeof value === 'object'
      ? 'a list or an object'
      : quote(JSON.stringify(value).replaceAll('"', ''));
  throw new Unreadable(`${name} ${rule} (got ${shown}).`);
}

function readSettings(fields: Fields, parameters: SyntaxTable, where = ''): Fields {
  const table = new Map(Object.entries(parameters));
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => {
      const syntax = table.get(name);
      if (!syntax) throw new Unreadable(`${where}${quote(name)} is not a setting.`);
      return [name, readSetting(where + name, value, syntax)];
    }),
  );
}

/** What a link could not hold would also bog the page down. */
function checkFitsLink(scenario: Scenario, where: string): void {
  const table: SyntaxTable = scenarioParameters;
  for (const [name, value] of Object.entries(withoutAbsent(scenario))) {
    try {
      table[name]?.parse(table[name].print(value));
    } catch (error) {
      throw error instanceof Unreadable
        ? new Unreadable(`${where}${name} ${error.message}.`)
        : error;
    }
  }
}

/** Refuses unknown fields too, since a misspelt one would silently take its default. */
function readScenario(input: unknown, where = ''): Scenario {
  try {
    const scenario = checkScenarioShape(input);
    const stranger = Object.keys(input as Fields).find((name) => !(name in scenario));
    if (stranger) throw new Unreadable(`${where}${quote(stranger)} is not a field of a scenario.`);
    checkFitsLink(scenario, where);
    return withoutAbsent(scenario);
  } catch (error) {
    throw error instanceof ScenarioError ? new Unreadable(where + error.message) : error;
  }
}

function readPin({ way, ...pin }: Fields, scenario: Scenario, where: string): FlatPin {
  const whole = readScenario(changed(scenario, pin), where);
  const given = Object.entries(whole).filter(([name]) => name in pin && name !== 'version');
  if (way !== undefined && !isRecord(way)) throw new Unreadable(`${where}way must be an object.`);
  return {
    ...Object.fromEntries(given),
    ...(way && { way: readSettings(way, wayParameters, where) }),
  };
}

function readPins(pins: unknown, scenario: Scenario): FlatPin[] {
  if (!Array.isArray(pins) || pins.length > maxPins || !pins.every(isRecord)) {
    throw new Unreadable(`pins must be a list of at most ${maxPins} objects.`);
  }
  return pins.map((pin, i) => readPin(pin, scenario, `In pin ${i + 1}, `));
}

function readState({
  preset = defaultState.preset,
  scenario,
  pins = [],
  today = null,
  ...rest
}: Fields): FlatState {
  const state = presetState(readSetting('preset', preset, presetSyntax) as PresetName);
  state.scenario = readScenario(scenario);
  state.pins = readPins(pins, state.scenario);
  if (today !== null && !isRecord(today)) throw new Unreadable('today must be an object or null.');
  state.today = today && readPin(today, state.scenario, 'In today, ');
  const settings = withoutAbsent({ ...rest, format: undefined, version: undefined });
  Object.assign(state, readSettings(settings, settingParameters));
  const problem = hoursProblem(state);
  if (problem) throw new Unreadable(problem);
  return state;
}

/** Reads a saved state, or a bare scenario. Throws `Unreadable` with a sentence, and then loads nothing. */
export async function readScenarioFile(file: Blob): Promise<FlatState & { file?: OrderFile }> {
  if (file.size > largestFileMB * 1e6)
    throw new Unreadable(`It is larger than ${largestFileMB} MB.`);
  const fields = parseJson(decodeText(new Uint8Array(await file.arrayBuffer())));
  if (!isRecord(fields) || (fields.format !== format && !('routeTime' in fields))) {
    throw new Unreadable('It is not a scenario file of this calculator.');
  }
  if (typeof fields.version === 'number' && fields.version > version) {
    throw new Unreadable(
      `It is from a newer calculator (format ${fields.version}); this one reads format ${version}.`,
    );
  }
  if (fields.version !== version)
    throw new Unreadable(`Its version must be the number ${version}.`);
  if (fields.format !== format) return readState({ scenario: fields });
  const { orders, ...settings } = fields;
  const state = readState(settings);
  return orders === undefined ? state : { ...state, file: await unpackOrders(orders) };
}
