/** One open model: keeps the 3D view, the tables, the details and the address on the same element. */
import { addressOf } from "../address";
import { explain } from "../api";
import { fill, part } from "../dom";
import type { Model } from "../model";
import { toast } from "../toast";
import { View } from "../viewer/view";
import { details } from "./details";
import { setUpDownloads } from "./downloads";
import { overview } from "./overview";
import { showSummary } from "./summary";
import { Tables } from "./tables";

export class Workspace {
  private readonly tables;
  private readonly view;
  /** Ends what is loading or shown for the chosen element. */
  private choice = new AbortController();

  /** It lasts until `signal` aborts. */
  constructor(
    readonly model: Model,
    private readonly signal: AbortSignal,
  ) {
    this.tables = new Tables(model, signal, (id) => this.choose(id));
    this.view = new View(model, signal, (id) => this.choose(id, { fly: false }));
    showSummary(model, (list) => this.tables.open(list));
    setUpDownloads(model);
    this.choose(null);
    signal.addEventListener("abort", () => this.choice.abort());
    addEventListener("keydown", (event) => this.clearOnEscape(event), { signal });
  }

  /** Takes the STEP id or GlobalId of a link. */
  async chooseByReference(reference: string | null): Promise<void> {
    if (!reference) return this.choose(null);
    const id = Number(reference);
    const isStepId = String(id) === reference; // A GlobalId may be all digits too.
    if (isStepId && (this.model.record(id) || this.model.findingsOf(id).length)) return this.choose(id);
    try {
      const record = await this.model.lookUp(reference, this.signal);
      if (record) this.choose(record.id);
      else toast(`This model has no element ${reference}.`);
    } catch (error) {
      if (!this.signal.aborted) toast(explain(error));
    }
  }

  private choose(id: number | null, { fly } = { fly: true }): void {
    this.choice.abort();
    this.choice = new AbortController();
    history.replaceState(null, "", addressOf(this.model.id, id));
    this.tables.reveal(id);
    this.view.choose(id, fly);
    if (id === null) this.showInPanel(overview(this.model, (list, tag) => this.tables.open(list, tag)));
    else void this.showDetails(id, this.choice.signal);
  }

  private async showDetails(id: number, signal: AbortSignal): Promise<void> {
    const { model } = this;
    const show = () =>
      this.showInPanel(details({ model, id, signal, choose: (other) => this.choose(other) }));
    show();
    if (await model.lookUpAll([id, ...(model.openings.get(id)?.fillings ?? [])], signal)) show();
  }

  private showInPanel(content: HTMLElement): void {
    const panel = part("details");
    const hadFocus = panel.contains(document.activeElement);
    fill(panel, content);
    panel.scrollTop = 0;
    if (hadFocus) panel.focus({ preventScroll: true });
  }

  private clearOnEscape(event: KeyboardEvent): void {
    const taken = event.defaultPrevented || document.querySelector("dialog[open], #search:focus");
    if (event.key === "Escape" && !taken) this.choose(null);
  }
}
