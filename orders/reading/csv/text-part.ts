import { findHeader, headRows } from '../header.ts';
import type { Part } from '../part.ts';
import { guessDelimiter, withoutBackslashes, withoutPadding } from './dialect.ts';
import { eachRow } from './rows.ts';

export function textPart(content: string, name = ''): Part {
  // Padding after a closing quote is only understood before a line end.
  const lines =
    content.replaceAll('\r\n', '\n').replaceAll('\r', '\n') + (content.endsWith(' ') ? '\n' : '');
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(lines);
  const body = lines.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(body);
  const text = withoutBackslashes(withoutPadding(body, delimiter), delimiter);

  const head: string[][] = [];
  eachRow(text, delimiter, (row) => head.push(row) < headRows);
  return {
    name,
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
