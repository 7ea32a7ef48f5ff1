/** The checkboxes that hide layers, storeys and results. The last are the legend too. */
import { button, type Content, fill, h, part } from "../dom";
import { count } from "../format";
import { marked, MARKS } from "../marks";
import { tally } from "../tally";
import { type Facet, facetsOf, LAYERS, type Piece, type Storey } from "./pieces";

/** By the mean height of what they hold, the top one first. */
function storeysOf(pieces: Piece[], counts: Map<Facet, number>): Storey[] {
  const heights = new Map<Storey, number>();
  for (const { storey, box } of pieces)
    heights.set(storey, (heights.get(storey) ?? 0) + box.min.y / (counts.get(storey) ?? 1));
  return [...heights].sort(([, a], [, b]) => b - a).map(([storey]) => storey);
}

export class Switches {
  private readonly boxes = new Map<Facet, HTMLInputElement>();
  private readonly storeys;

  constructor(
    pieces: Piece[],
    private readonly onChange: () => void,
  ) {
    const counts = tally(pieces.flatMap(facetsOf));
    const layers = LAYERS.filter((layer) => counts.has(layer));
    const results = Object.values(MARKS).filter((mark) => counts.has(mark));
    this.storeys = storeysOf(pieces, counts);
    fill(part("layers"), ...layers.map((layer) => this.checkbox(layer, layer)));
    fill(
      part("legend"),
      ...results.map((mark) =>
        this.checkbox(mark, marked(mark), h("small", {}, count(counts.get(mark) ?? 0))),
      ),
    );
    fill(
      part("storeys"),
      ...this.storeys.map((storey) => this.storeyLine(storey)),
      button("link", () => this.showOnly(this.storeys), "Show all storeys"),
    );
    this.countStoreys();
  }

  hidden(): Set<Facet> {
    return new Set([...this.boxes].filter(([, box]) => !box.checked).map(([facet]) => facet));
  }

  private checkbox(facet: Facet, ...label: Content[]): HTMLElement {
    const box = h("input", { type: "checkbox", checked: true, onchange: () => this.changed() });
    this.boxes.set(facet, box);
    return h("label", {}, box, ...label);
  }

  private storeyLine(storey: Storey): HTMLElement {
    const only = button("link", () => this.showOnly([storey]), "Only");
    only.ariaLabel = `Only ${storey.name}`;
    return h("div", {}, this.checkbox(storey, storey.name), only);
  }

  private showOnly(shown: Storey[]): void {
    for (const [facet, box] of this.boxes)
      if (this.storeys.some((storey) => storey === facet))
        box.checked = shown.some((storey) => storey === facet);
    this.changed();
  }

  private changed(): void {
    this.countStoreys();
    this.onChange();
  }

  private countStoreys(): void {
    const hidden = this.hidden();
    const shown = this.storeys.filter((storey) => !hidden.has(storey)).length;
    const all = this.storeys.length;
    part("storey-count").textContent = shown === all ? "All storeys" : `${shown} of ${all} storeys`;
  }
}
