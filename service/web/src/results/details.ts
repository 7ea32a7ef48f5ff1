/** The side panel for the chosen element: findings, sizes, elevation, constraints and relations. */
import { button, type Content, h } from "../dom";
import {
  capitalised,
  count,
  entityName,
  joined,
  measure,
  millimetres,
  panelOperation,
  words,
} from "../format";
import { icon, marked, MARKS } from "../marks";
import { conformityMark, type Model, THE_FILE } from "../model";
import type { Conformity, Finding, Host, Opening, Panel, Sized, Window } from "../report";
import { elevation } from "./elevation";
import { type Fact, facts, figures, section } from "./panel";

export interface Subject {
  model: Model;
  id: number;
  signal: AbortSignal;
  choose(id: number | null): void;
}

/** A facade can have thousands of openings, and a broken file as many findings. The tables list them all. */
const MOST_LISTED = 30;

const KINDS = {
  opening: "Cuts right through its host",
  recess: "Takes material out, but does not cut through",
  detached: "Misses its host",
  unknown: "Cannot be judged, since a shape is missing",
};

function someOf<Item>(items: Item[], show: (item: Item) => Content): Content[] {
  const rest = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED).map(show), rest > 0 && h("small", {}, `and ${count(rest)} more`)];
}

function heading({ model, id, choose }: Subject): HTMLElement {
  const record = model.record(id);
  const opening = model.openings.get(id);
  const judged = opening ?? model.windows.get(id);
  const close = button("quiet close", () => choose(null), "×");
  close.ariaLabel = close.title = "Back to the overview";
  return h(
    "header",
    {},
    close,
    record && h("small", {}, joined(entityName(record.entity), record.storey)),
    h("h2", {}, model.title(id)),
    opening && h("p", {}, KINDS[opening.kind]),
    judged &&
      h(
        "p",
        { className: "badges" },
        opening?.kind === "recess" && marked(MARKS.recess),
        marked(conformityMark(judged)),
      ),
  );
}

function findingNote(model: Model, { severity, rule, message }: Finding): HTMLElement {
  return h(
    "div",
    { className: `finding ${severity}` },
    h("strong", {}, marked(MARKS[severity], joined(MARKS[severity].label, words(rule)))),
    h("p", {}, capitalised(message)),
    advice(model, rule),
  );
}

function advice(model: Model, rule: string): Content {
  const text = model.rules.get(rule)?.advice;
  return text && h("p", { className: "advice" }, h("b", {}, "What to do: "), text);
}

/** Those that are not met come first. */
function constraints(model: Model, judged: Conformity): Content {
  const rank = (met: boolean | null) => (met === false ? 0 : met === null ? 1 : 2);
  const verdicts = Object.entries(judged.constraints).sort(([, a], [, b]) => rank(a) - rank(b));
  const items = verdicts.map(([rule, met]) => {
    const mark = met === null ? MARKS.unjudged : met ? MARKS.standard : MARKS.nonstandard;
    const verdict = met === null ? "Could not be judged: " : met ? "Met: " : "Not met: ";
    const meaning = h("p", {}, h("b", {}, verdict), model.rules.get(rule)?.meaning ?? rule);
    return h(
      "li",
      { className: met ? "met" : "" },
      icon(mark),
      h("div", {}, meaning, met === false && advice(model, rule)),
    );
  });
  const met = verdicts.filter(([, verdict]) => verdict).length;
  return section(
    `Standard case: ${met} of ${verdicts.length} met`,
    h("ul", { className: "constraints" }, ...items),
  );
}

const faceSizes = ({ width, height, area }: Sized): Fact[] => [
  ["Width", measure(width, "m")],
  ["Height", measure(height, "m")],
  ["Area", measure(area, "m²")],
];

const openingSizes = (opening: Opening): Fact[] => [
  ...faceSizes(opening),
  ["Depth", measure(opening.depth, "m")],
  ["Sill height", measure(opening.sillHeight, "m")],
  ["Volume", measure(opening.volume, "m³")],
];

const hostSizes = (host: Host): Fact[] => [
  ["Thickness", measure(host.thickness, "m")],
  ["Gross area", measure(host.grossArea, "m²")],
  ["Net area", measure(host.netArea, "m²")],
  ["Openings", count(host.openings.length)],
  ["Gross volume", measure(host.grossVolume, "m³")],
  ["Net volume", measure(host.netVolume, "m³")],
];

function panelFact({ position, operation, width, height }: Panel): Fact {
  const size = width !== null && height !== null && `${measure(width)} × ${measure(height, "m")}`;
  return [
    position ? `${words(position)} panel` : "Panel",
    joined(operation && panelOperation(operation), size),
  ];
}

function construction(window: Window): Content {
  const drawnFrom = { parametric: "Its lining and panel parameters", body: "Its own 3D shape" };
  return facts(
    ["Layout", words(window.partitioning)],
    ...window.panels.map(panelFact),
    ["Glass area", measure(window.glazingArea, "m²")],
    ["Lining depth", millimetres(window.lining?.depth ?? null)],
    ["Lining thickness", millimetres(window.lining?.thickness ?? null)],
    ["Drawn from", window.geometry ? drawnFrom[window.geometry] : "Nothing: it has no usable shape"],
    ["Defaults taken for", window.assumed.join(", ")],
    ["Missing parameters", window.missing.join(", ")],
  );
}

function relations({ model, id, choose }: Subject): Content {
  const links = (ids: (number | null | undefined)[] = []) => {
    const link = (other: number) => button("link", () => choose(other), model.title(other));
    const known = ids.filter((other) => typeof other === "number");
    return known.length > 0 && h("span", { className: "links" }, ...someOf(known, link));
  };
  const record = model.record(id);
  const opening = model.openings.get(id);
  const filling = model.windows.get(id) ?? model.doors.get(id);
  return facts(
    ["Host", links([(opening ?? filling)?.host])],
    ["Fills", links([filling?.opening])],
    ["Filled by", links(opening?.fillings)],
    ["Openings", links(model.hosts.get(id)?.openings)],
    ["Type", filling?.type],
    ["Operation", words(model.doors.get(id)?.operation ?? null)],
    ["Declared as", words(opening?.declaredKind ?? null)],
    ["Profile", words(opening?.profile ?? null)],
    ["IFC entity", record?.entity],
    ["GlobalId", record?.globalId && h("code", {}, record.globalId)],
    ["STEP id", id !== THE_FILE && h("code", {}, `#${id}`)],
  );
}

export function details(subject: Subject): HTMLElement {
  const { model, id, signal } = subject;
  const opening = model.openings.get(id);
  const window = model.windows.get(id);
  const filling = window ?? model.doors.get(id);
  const host = model.hosts.get(id);
  const sizes = opening ? openingSizes(opening) : filling ? faceSizes(filling) : host ? hostSizes(host) : [];
  const judged = opening ?? window;
  const drawn = filling ?? host ?? (opening?.host ? model.hosts.get(opening.host) : undefined);
  return h(
    "div",
    {},
    heading(subject),
    section("Findings", ...someOf(model.findingsOf(id), (finding) => findingNote(model, finding))),
    section("Sizes", figures(...sizes)),
    drawn &&
      section(drawn.id === id ? "Elevation" : "Elevation of its host", elevation(model, drawn, signal)),
    judged && constraints(model, judged),
    window && section("Construction", construction(window)),
    section("In the model", relations(subject)),
  );
}
