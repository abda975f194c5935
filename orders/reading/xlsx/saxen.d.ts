// saxen has no types of its own. These cover what is used here.
declare module 'saxen' {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: 'openTag',
      handler: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(event: 'text', handler: (text: string, decode: Decode) => void): this;
    on(event: 'closeTag' | 'cdata', handler: (value: string) => void): this;
    on(event: 'error', handler: () => void): this;
    write(xml: string): this;
    end(): void;
  }
}
