import { findProgram } from './commands.js';

/**
 * The path of a test browser: from CHROMIUM_PATH or FIREFOX_PATH, or else on PATH.
 * @param {'chromium' | 'firefox'} browser
 */
export function findBrowser(browser) {
  return browser === 'chromium'
    ? (process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome'))
    : (process.env.FIREFOX_PATH ?? findProgram('firefox-esr', 'firefox'));
}

/** Browsers call their vendors unasked. A proxy that nothing listens on keeps them on loopback. */
export const deadProxy = { host: '127.0.0.1', port: 9 };

/** Playwright's launch options for the installed Chromium. */
export function chromiumOptions() {
  return {
    executablePath: findBrowser('chromium'),
    args: [
      `--proxy-server=${deadProxy.host}:${deadProxy.port}`,
      // Even headless, each new window would spend a second on its address bar's pop-ups.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
    ],
  };
}
