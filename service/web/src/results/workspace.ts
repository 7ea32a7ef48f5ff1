/** One open model: keeps the 3D view, the tables, the details and the address on the same element. */
import { addressOf } from "../address";
import { getJson } from "../api";
import { fill, part } from "../dom";
import { type Model, THE_FILE } from "../model";
import type { ElementRecord } from "../report";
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
    this.tables = new Tables(model, (id) => this.choose(id));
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
    if (this.model.record(id) || this.model.findingsOf(id).length) return this.choose(id);
    const record = await this.fetchRecord(reference, this.signal);
    if (this.signal.aborted) return;
    if (record) this.choose(record.id);
    else toast(`This model has no element ${reference}.`);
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
    const show = (record?: ElementRecord) =>
      this.showInPanel(
        details({ model: this.model, id, record, signal, choose: (other) => this.choose(other) }),
      );
    const listed = this.model.record(id);
    show(listed);
    if (listed || id === THE_FILE || !(await this.view.draws(id))) return;
    const fetched = await this.fetchRecord(String(id), signal);
    if (!signal.aborted) show(fetched);
  }

  private fetchRecord(reference: string, signal: AbortSignal): Promise<ElementRecord | undefined> {
    const path = `${this.model.path}/elements/${encodeURIComponent(reference)}`;
    return getJson<ElementRecord>(path, signal).catch(() => undefined);
  }

  private showInPanel(content: HTMLElement): void {
    const panel = part("details");
    const hadFocus = panel.contains(document.activeElement);
    fill(panel, content);
    panel.scrollTop = 0;
    if (hadFocus) panel.focus({ preventScroll: true });
  }

  private clearOnEscape(event: KeyboardEvent): void {
    const taken = event.defaultPrevented || event.target instanceof HTMLInputElement;
    if (event.key === "Escape" && !taken && !document.querySelector("dialog[open]")) this.choose(null);
  }
}
