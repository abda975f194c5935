/** Offers a file, and returns its address, which the caller may revoke. */
export function download(name: string, content: string | Blob, type: string): string {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  return url;
}
