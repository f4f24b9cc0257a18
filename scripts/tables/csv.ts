// A CSV as a spreadsheet saves it: the columns may come in any order and among others.

import { linesOf } from "./text.ts";

export class Csv {
  private readonly separator: string;
  private readonly header: { names: string[]; number: number };
  private readonly body: { text: string; number: number }[];

  constructor(file: Buffer) {
    const [header, ...body] = linesOf(file).filter(({ text }) => /[^\s,;]/.test(text));
    if (!header) throw new Error("the file is empty");
    this.separator = /[,;\t]/.exec(header.text)?.[0] ?? ",";
    this.header = { names: this.fieldsOf(header.text.toLowerCase()), number: header.number };
    this.body = body;
  }

  get isEmpty(): boolean {
    return this.body.length === 0;
  }

  has(column: string): boolean {
    return this.header.names.includes(column);
  }

  expect(columns: string[]): void {
    const unclear = columns.find((name) => this.header.names.filter((own) => own === name).length !== 1);
    if (unclear) throw new Error(`line ${this.header.number}: it needs one column called ${unclear}`);
  }

  /** What `read` throws is told with its line. */
  forEach(read: (field: (column: string) => string) => void): void {
    const { names } = this.header;
    for (const { text, number } of this.body) {
      const fields = this.fieldsOf(text);
      try {
        if (fields.length !== names.length)
          throw new Error(`it has ${fields.length} fields, and the header ${names.length}`);
        read((column) => fields[names.indexOf(column)] ?? "");
      } catch (error) {
        throw new Error(`line ${number}: ${(error as Error).message}`, { cause: error });
      }
    }
  }

  /** A separator within quotes parts nothing. */
  private fieldsOf(text: string): string[] {
    const outsideQuotes = new RegExp(`${this.separator}(?=(?:[^"]*"[^"]*")*[^"]*$)`);
    const isQuoted = text.includes('"') && text.split('"').length % 2 === 1;
    return text.split(isQuoted ? outsideQuotes : this.separator).map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
  }
}
