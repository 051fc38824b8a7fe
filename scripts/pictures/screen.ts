// Neovim's screen as its UI events draw it, and that screen as SVG.

interface Look {
  foreground?: number;
  background?: number;
  reverse?: boolean;
  bold?: boolean;
  italic?: boolean;
}

type Cell = [text: string, look?: number, count?: number];

const [CELL_WIDTH, CELL_HEIGHT, FONT_SIZE, PADDING] = [9, 20, 15, 10];
const CAPTION_HEIGHT = 34;

const colour = (rgb: number): string => `#${rgb.toString(16).padStart(6, "0")}`;
const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export class Screen {
  private cells: [string, number][][] = [];
  private readonly looks = new Map<number, Look>();
  private plain = { foreground: 0xffffff, background: 0 };
  private cursor = { row: 0, column: 0 };

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.grid_clear();
  }

  /** Takes one `redraw` notification. Each event that matters has a method of its name. */
  draw(events: [string, ...unknown[][]][]): void {
    for (const [name, ...calls] of events) {
      const handler: unknown = Reflect.get(this, name);
      if (typeof handler === "function") for (const values of calls) handler.apply(this, values);
    }
  }

  grid_clear(): void {
    this.cells = Array.from({ length: this.rows }, () => Array(this.columns).fill([" ", 0]));
  }

  default_colors_set(foreground: number, background: number): void {
    this.plain = { foreground, background };
  }

  hl_attr_define(id: number, look: Look): void {
    this.looks.set(id, look);
  }

  grid_cursor_goto(_: number, row: number, column: number): void {
    this.cursor = { row, column };
  }

  grid_line(_: number, row: number, start: number, cells: Cell[]): void {
    let [column, current] = [start, 0];
    for (const [text, look = current, count = 1] of cells) {
      this.cells[row]?.fill([text, look], column, column + count);
      [column, current] = [column + count, look];
    }
  }

  grid_scroll(_: number, top: number, bottom: number, left: number, right: number, by: number): void {
    const old = this.cells.map((row) => row.slice(left, right));
    for (let row = Math.max(top, top - by); row < Math.min(bottom, bottom - by); row++)
      this.cells[row]?.splice(left, right - left, ...(old[row + by] ?? []));
  }

  private cellSvg([text, id]: [string, number], row: number, column: number): string {
    const look = { ...this.plain, ...this.looks.get(id) };
    const isCursor = row === this.cursor.row && column === this.cursor.column;
    const [ink, paper] =
      !look.reverse === isCursor ? [look.background, look.foreground] : [look.foreground, look.background];
    const [x, y] = [PADDING + column * CELL_WIDTH, PADDING + row * CELL_HEIGHT];
    const style = `${look.bold ? ' font-weight="bold"' : ""}${look.italic ? ' font-style="italic"' : ""}`;
    return (
      `<rect x="${x}" y="${y}" width="${CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${colour(paper)}"/>` +
      `<text x="${x}" y="${y + FONT_SIZE}" fill="${colour(ink)}"${style}>${escaped(text)}</text>`
    );
  }

  svg(caption: string): string {
    const [width, height] = [this.columns * CELL_WIDTH + 2 * PADDING, this.rows * CELL_HEIGHT + 2 * PADDING];
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height + CAPTION_HEIGHT}"
      font-family="DejaVu Sans Mono" font-size="${FONT_SIZE}">
      <rect width="100%" height="100%" fill="#34405a"/>
      <rect width="100%" height="${height}" fill="${colour(this.plain.background)}"/>
      ${this.cells.flatMap((cells, row) => cells.map((cell, column) => this.cellSvg(cell, row, column))).join("")}
      <text x="${PADDING}" y="${height + 22}" fill="#fff" font-family="DejaVu Sans">${escaped(caption)}</text></svg>`;
  }
}
