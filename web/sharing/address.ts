import { Unreadable } from '#text/unreadable.ts';

const rule = 'must be the address of the calculator’s page, such as https://example.org/milkrun/';

/**
 * The address of a hosted copy, as people type or paste it. Without https:// a snippet would look
 * for it on the course's own site, and the inputs of a pasted link would hide the new ones.
 */
export function hostedAddress(text: string): string {
  const typed = text.trim().replace(/^\/\//, '');
  const hasScheme = /^[a-z]+:\/\//i.test(typed);
  const isComplete = hasScheme
    ? /^(https?|file):/i.test(typed)
    : /^[^/.\s]+(\.[^/.\s]+)+([/?#]|$)/.test(typed);
  if (!isComplete) throw new Unreadable(rule);
  let url;
  try {
    url = new URL(hasScheme ? typed : `https://${typed}`);
  } catch {
    throw new Unreadable(rule);
  }
  url.hash = url.search = '';
  url.pathname = url.pathname.replace(/\/milkrun\.js$/, '/');
  if (!/(\/|\.html?)$/i.test(url.pathname)) url.pathname += '/';
  return url.href;
}

export const isPrivate = (address: string): boolean =>
  /^(file:|https?:\/\/(localhost|127\.|\[::1\]))/.test(address);
