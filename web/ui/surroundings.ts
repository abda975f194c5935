export const isFramed = window.parent !== window;

/** Where this script came from. Empty in the offline file, which has it inline. */
const scriptUrl =
  document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : '';

/** The package's element is bundled into someone's own app, so it has no site of ours around it. */
const hasSite = import.meta.env.MODE !== 'package';

const siteUrl = (name: string) =>
  hasSite ? new URL(name, scriptUrl || location.href).href : undefined;

/** The address of another file of the site. The offline file has none beside it. */
export const siteFileUrl = (name: string): string | undefined =>
  scriptUrl ? siteUrl(name) : undefined;

/** The address of the calculator's own page, which may be this one. */
export const pageUrl = (): string | undefined =>
  document.querySelector('milkrun-calculator[sync-address]')
    ? location.href.replace(/[?#].*/s, '')
    : siteUrl('index.html');

/** Tells the page around this frame how tall it must be, in the form that Canvas understands. */
export function reportHeight(hasOwnHeight: () => boolean, signal: AbortSignal): void {
  const observer = new ResizeObserver(() => {
    if (!hasOwnHeight()) return;
    parent.postMessage(
      { subject: 'lti.frameResize', height: document.documentElement.offsetHeight + 1 },
      '*',
    );
  });
  observer.observe(document.documentElement);
  signal.addEventListener('abort', () => observer.disconnect());
}
