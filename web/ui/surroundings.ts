export const isFramed = window.parent !== window;

/** Where this script came from. Empty in the offline file, which has it inline. */
const scriptUrl =
  document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : '';

export const isOfflineFile = scriptUrl === '';

/** The address of one of the site's files. */
export const siteUrl = (name: string): string => new URL(name, scriptUrl || location.href).href;

/** The address of the calculator's own page, which may be this one. */
export const pageUrl = (): string =>
  document.querySelector('milkrun-calculator[sync-address]')
    ? location.href.replace(/[?#].*/s, '')
    : siteUrl('index.html');

/** Tells the page around this frame how tall it must be, in the form that Canvas understands. */
export function reportHeight(signal: AbortSignal): void {
  const observer = new ResizeObserver(() => {
    parent.postMessage(
      { subject: 'lti.frameResize', height: document.documentElement.offsetHeight + 1 },
      '*',
    );
  });
  observer.observe(document.documentElement);
  signal.addEventListener('abort', () => observer.disconnect());
}
