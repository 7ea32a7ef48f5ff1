/** The tabs, search and filters around the grid. */
import { button, byId, fill, h, part } from "../dom";
import { count } from "../format";
import type { Model } from "../model";
import { tally } from "../tally";
import { collator, Grid } from "./grid";
import { elementLists, findingsList, type List, type ListName } from "./lists";

const search = byId("search", HTMLInputElement);
const tagFilter = byId("tag-filter", HTMLSelectElement);
const storeyFilter = byId("storey-filter", HTMLSelectElement);

function offer(select: HTMLSelectElement, everything: string, values: string[]): void {
  const counts = [...tally(values)].sort(([a], [b]) => collator.compare(a, b));
  const options = counts.map(([value, times]) => new Option(`${value} (${count(times)})`, value));
  fill(select, new Option(everything, ""), ...options);
  select.disabled = !options.length;
}

function offerStoreys({ rows }: List, chosen: string): void {
  const storeys = rows.flatMap((row) => row.storey || []);
  offer(storeyFilter, "All storeys", storeys);
  storeyFilter.value = chosen;
}

export class Tables {
  private readonly lists: List[];
  private readonly tabs: HTMLElement[];
  private readonly grid;
  private list: List | undefined;
  private chosen: number | null = null;

  constructor(model: Model, signal: AbortSignal, onChoose: (element: number) => void) {
    const findings = findingsList(model);
    this.lists = [findings, ...elementLists(model)];
    this.grid = new Grid((row) => onChoose(row.element));
    this.tabs = this.lists.map((list, index) => this.tab(list, index));
    fill(part("tabs"), ...this.tabs);
    fill(part("grid"), this.grid.element);
    search.oninput = tagFilter.onchange = storeyFilter.onchange = () => this.filter();
    const { errors, warnings } = model.report.summary;
    this.open(errors + warnings > 0 ? "Findings" : "Openings");
    void this.nameUnlisted(model, findings, signal);
  }

  /** Shows a list whole, or only its rows with a tag. */
  open(name: ListName, tag = ""): void {
    const list = (this.list = this.lists.find((candidate) => candidate.name === name));
    if (!list) return;
    this.tabs.forEach((tab, index) => {
      tab.ariaSelected = String(this.lists[index] === list);
      tab.tabIndex = this.lists[index] === list ? 0 : -1;
    });
    const tags = list.rows.flatMap((row) => row.tags);
    offer(tagFilter, `All ${name.toLowerCase()}`, tags);
    offerStoreys(list, "");
    tagFilter.value = tag;
    search.value = "";
    this.grid.setColumns(name, list.columns);
    this.filter();
  }

  /** Marks the element's row, going to its own list if it is not in the one shown. */
  reveal(element: number | null): void {
    this.chosen = element;
    if (this.grid.mark(element)) return;
    const holders = this.lists.filter((list) => list.rows.some((row) => row.element === element));
    const home = holders.find((list) => list.name !== "Findings") ?? holders[0];
    if (home) this.open(home.name);
  }

  /** Findings on elements that the report does not list get their names and storeys a moment later. */
  private async nameUnlisted(model: Model, findings: List, signal: AbortSignal): Promise<void> {
    const elements = findings.rows.map((row) => row.element);
    if (!(await model.lookUpAll(elements, signal))) return;
    findings.rows = findingsList(model).rows;
    if (this.list !== findings) return;
    const { scrollTop } = this.grid.element;
    offerStoreys(findings, storeyFilter.value);
    this.filter();
    this.grid.element.scrollTop = scrollTop;
  }

  private tab(list: List, index: number): HTMLElement {
    const tab = button(
      "",
      () => this.open(list.name),
      `${list.name} `,
      h("small", {}, count(list.rows.length)),
    );
    tab.role = "tab";
    tab.setAttribute("aria-controls", "table-panel");
    tab.onkeydown = ({ key }) => {
      const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
      const neighbour = step ? this.tabs.at((index + step) % this.tabs.length) : undefined;
      neighbour?.focus();
      neighbour?.click();
    };
    return tab;
  }

  private filter(): void {
    if (!this.list) return;
    const { name, rows } = this.list;
    const terms = search.value.toLowerCase().split(/\s+/);
    const [tag, storey] = [tagFilter.value, storeyFilter.value];
    const passing = rows.filter(
      (row) =>
        (!tag || row.tags.includes(tag)) &&
        (!storey || row.storey === storey) &&
        terms.every((term) => row.text.includes(term) || row.ids.includes(term)),
    );
    this.grid.setRows(passing);
    this.grid.mark(this.chosen);
    fill(
      part("row-count"),
      passing.length < rows.length && `${count(passing.length)} of ${count(rows.length)}`,
    );
    const empty = part("no-rows");
    empty.hidden = passing.length > 0;
    if (!rows.length) fill(empty, `This model has no ${name.toLowerCase()}.`);
    else
      fill(
        empty,
        "Nothing matches. ",
        button("link", () => this.open(name), "Clear the search and filters"),
      );
  }
}
