import { findHeader, headRows } from '../header.ts';
import type { Part } from '../part.ts';
import { bodyOf, guessDelimiter, withoutBackslashes, withoutPadding } from './dialect.ts';
import { eachRow } from './rows.ts';

export function textPart(content: string): Part {
  const { body, delimiter = guessDelimiter(body) } = bodyOf(content);
  const text = withoutBackslashes(withoutPadding(body, delimiter), delimiter);

  const head: string[][] = [];
  eachRow(text, delimiter, (row) => head.push(row) < headRows);
  return {
    name: '',
    isHidden: false,
    head,
    header: findHeader(head),
    eachRow(onRow) {
      eachRow(text, delimiter, (cells, done) => {
        onRow({ cells, done });
        return true;
      });
      return [];
    },
  };
}
