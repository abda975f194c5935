import { refuseFile } from '../options.ts';

const largestMB = 250;

export function checkSize(bytes: number, subject = 'The file'): void {
  if (bytes <= largestMB * 1e6) return;
  refuseFile(
    `${subject} must be at most ${largestMB} MB (got ${Math.ceil(bytes / 1e6)} MB). Export a shorter period.`,
    'too-large',
  );
}
