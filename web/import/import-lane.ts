import { siteUrl } from '../ui/surroundings.ts';
import { Lane } from '../worker/lane.ts';

declare global {
  interface Window {
    milkrunImportWorker?: new () => Worker;
  }
}

/** A large workbook is read in one silent step. An outdated fit may finish too, as its worker holds the file. */
const patienceMs = 120_000;

function loadScript(url: string): Promise<unknown> {
  const script = Object.assign(document.createElement('script'), { src: url });
  return new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(script);
  }).finally(() => script.remove());
}

/** Nothing if the file readers, which the first chart does not wait for, cannot be loaded. */
export async function openImportLane(): Promise<Lane | undefined> {
  if (!window.milkrunImportWorker) await loadScript(siteUrl('milkrun-orders.js'));
  const ImportWorker = window.milkrunImportWorker;
  return ImportWorker && new Lane(() => new ImportWorker(), patienceMs, patienceMs);
}
