/** A place in a line, in characters and in columns: a container may take only part of a tab. */
export class LineCursor {
  index = 0;
  column = 0;
  /** The first character at or after `index` that is no space or tab. */
  textIndex = 0;
  private textColumn = 0;

  /** `codeIndent` is the indent that makes code of a line. */
  constructor(
    readonly line: string,
    private readonly codeIndent: number,
  ) {
    this.findText();
  }

  get indent(): number {
    return this.textColumn - this.column;
  }

  get isCode(): boolean {
    return this.indent >= this.codeIndent;
  }

  get blank(): boolean {
    return this.textIndex >= this.line.length;
  }

  get char(): string {
    return this.line[this.textIndex] ?? "";
  }

  get rest(): string {
    return this.line.slice(this.textIndex);
  }

  private findText(): void {
    let { index, column } = this;
    for (let char = this.line[index]; char === " " || char === "\t"; char = this.line[++index]) {
      column += char === " " ? 1 : 4 - (column % 4);
    }
    this.textIndex = index;
    this.textColumn = column;
  }

  /** Moves over columns of the indent. */
  skipColumns(count: number): void {
    const target = this.column + Math.min(count, this.indent);
    while (this.column < target) {
      const next = this.line[this.index] === "\t" ? this.column + 4 - (this.column % 4) : this.column + 1;
      if (next <= target) this.index++;
      this.column = Math.min(next, target);
    }
  }

  /** Moves over the indent and a marker of `length` characters. */
  skipMarker(length: number): void {
    this.index = this.textIndex + length;
    this.column = this.textColumn + length;
    this.findText();
  }
}
