/** A sortable table that keeps only the rows in sight in the document, so that any number scrolls smoothly. */
import { button, fill, h } from "../dom";
import { icon } from "../marks";
import type { Column, Row } from "./lists";

/** In pixels; the header is one row high too. */
const ROW_HEIGHT = 34;
const SPARE_ROWS = 6;

export const collator = new Intl.Collator(undefined, { numeric: true });

export class Grid {
  readonly element = h("div", { className: "grid", role: "grid", tabIndex: 0 });
  private readonly head = h("div", { className: "row head", role: "row", ariaRowIndex: "1" });
  private readonly body = h("div", { className: "rows", role: "rowgroup" });
  private columns: Column[] = [];
  private rows: Row[] = [];
  private current: Row | undefined;
  private sorting: { column: number; sign: number } | null = null;

  constructor(private readonly onChoose: (row: Row) => void) {
    fill(this.element, this.head, this.body);
    this.element.style.setProperty("--row-height", `${ROW_HEIGHT}px`);
    this.element.onscroll = () => this.draw();
    this.element.onkeydown = (event) => this.move(event);
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  setColumns(label: string, columns: Column[]): void {
    this.element.ariaLabel = label;
    this.columns = columns;
    this.sorting = null;
    const heading = ({ title, look }: Column, index: number) =>
      h(
        "div",
        { className: look, role: "columnheader" },
        button("", () => this.sortBy(index), title),
      );
    fill(this.head, ...columns.map(heading));
  }

  setRows(rows: Row[]): void {
    this.rows = this.sorted(rows);
    this.element.ariaRowCount = String(rows.length + 1);
    this.body.style.height = `${rows.length * ROW_HEIGHT}px`;
    this.element.scrollTop = 0;
    this.draw();
  }

  /** Marks a row of this element and scrolls to it. False if none is listed. */
  mark(element: number | null): boolean {
    if (this.current?.element !== element || !this.rows.includes(this.current))
      this.current = this.rows.find((row) => row.element === element);
    if (this.current) {
      const top = this.rows.indexOf(this.current) * ROW_HEIGHT;
      const { scrollTop, clientHeight } = this.element;
      this.element.scrollTop = Math.min(top, Math.max(scrollTop, top + 2 * ROW_HEIGHT - clientHeight));
    }
    this.draw();
    return this.current !== undefined;
  }

  private sortBy(column: number): void {
    const sign = this.sorting?.column === column ? -this.sorting.sign : 1;
    this.sorting = { column, sign };
    [...this.head.children].forEach((heading, index) => {
      heading.ariaSort = index !== column ? null : sign > 0 ? "ascending" : "descending";
    });
    this.setRows(this.rows);
  }

  private sorted(rows: Row[]): Row[] {
    if (!this.sorting) return rows;
    const { column, sign } = this.sorting;
    return [...rows].sort((first, second) => {
      const a = first.cells[column]?.order ?? null;
      const b = second.cells[column]?.order ?? null;
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return sign * (typeof a === "string" ? collator.compare(a, String(b)) : a - Number(b));
    });
  }

  private choose(row: Row): void {
    this.current = row;
    this.onChoose(row);
  }

  private move(event: KeyboardEvent): void {
    const at = this.current ? this.rows.indexOf(this.current) : -1;
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT) - 1;
    const last = this.rows.length - 1;
    const targets: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + page,
      PageUp: at - page,
      Home: 0,
      End: last,
      Enter: at,
    };
    const target = targets[event.key];
    if (target === undefined || event.target !== this.element) return;
    event.preventDefault();
    const row = this.rows[Math.max(0, Math.min(last, target))];
    if (row) this.choose(row);
  }

  private draw(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS;
    this.element.removeAttribute("aria-activedescendant");
    this.body.style.paddingTop = `${first * ROW_HEIGHT}px`;
    fill(this.body, ...this.rows.slice(first, end).map((row, index) => this.line(row, first + index)));
  }

  private line(row: Row, index: number): HTMLElement {
    const cells = row.cells.map(({ text, mark }, column) =>
      h(
        "div",
        { className: this.columns[column]?.look, role: "gridcell", title: text },
        mark && icon(mark),
        text,
      ),
    );
    const line = h("div", { className: "row", role: "row", id: `row-${index}` }, ...cells);
    line.ariaRowIndex = String(index + 2);
    line.ariaSelected = String(row === this.current);
    line.onclick = () => this.choose(row);
    if (row === this.current) this.element.setAttribute("aria-activedescendant", line.id);
    return line;
  }
}
