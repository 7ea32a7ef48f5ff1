/** What the tables hold. A new column is one row here. */
import { capitalised, count, entityName, measure, UNKNOWN, words } from "../format";
import { type Mark, MARKS } from "../marks";
import { conformityMark, type Model, subjectOf, titleOf } from "../model";
import type { Conformity, ElementRecord, Finding, Opening, Sized } from "../report";

export type ListName = "Findings" | "Openings" | "Windows" | "Doors" | "Hosts";

export interface Cell {
  text: string;
  /** What it sorts by. Null comes last either way. */
  order: string | number | null;
  mark?: Mark;
}

export interface Column {
  title: string;
  /** The classes in tables.css that size it. A minor column is left out at phone width. */
  look: string;
}

export interface Row {
  element: number;
  storey: string | null;
  cells: Cell[];
  /** The filters that it passes. */
  tags: string[];
  /** A search finds any part of the text, but only a whole id. Both are in lower case. */
  text: string;
  ids: string[];
}

export interface List {
  name: ListName;
  columns: Column[];
  rows: Row[];
}

type Field<Item> = [title: string, look: string, cell: (item: Item) => Cell];

const KINDS = { opening: "Through", recess: "Recess", detached: "Detached", unknown: "Unknown" };
const MARK_ORDER: Mark[] = Object.values(MARKS);

const text = (value: string | null): Cell => ({ text: value || UNKNOWN, order: value || null });
const term = (value: string | null): Cell => text(value && words(value));
const size = (value: number | null): Cell => ({ text: measure(value), order: value });
const result = (mark?: Mark): Cell =>
  mark ? { text: mark.label, order: MARK_ORDER.indexOf(mark), mark } : text(null);

const NAME: Field<ElementRecord> = ["Name", "wide", (record) => text(titleOf(record))];
const STOREY: Field<ElementRecord> = ["Storey", "minor", (record) => text(record.storey)];
const SIZES: Field<Sized>[] = [
  ["Width, m", "number minor", (item) => size(item.width)],
  ["Height, m", "number minor", (item) => size(item.height)],
  ["Area, m²", "number", (item) => size(item.area)],
];

export const ruleTag = (rule: string): string => words(rule);
export const unmetTag = (rule: string): string => `Not met: ${words(rule).toLowerCase()}`;

const conformityTags = (item: Conformity) => [conformityMark(item).label, ...item.unmet.map(unmetTag)];

function row<Item>(item: Item, fields: Field<Item>[], element: number, record?: ElementRecord): Row {
  const cells = fields.map(([, , cell]) => cell(item));
  return {
    element,
    storey: record?.storey ?? null,
    cells,
    tags: [],
    text: [...cells.map((cell) => cell.text), record?.entity].join(" ").toLowerCase(),
    ids: [`${element}`, `#${element}`, record?.globalId?.toLowerCase() ?? ""],
  };
}

const columnsOf = <Item>(fields: Field<Item>[]): Column[] => fields.map(([title, look]) => ({ title, look }));

/** The worst come first. */
export function findingsList(model: Model): List {
  const fields: Field<Finding>[] = [
    ["Severity", "result", (finding) => result(MARKS[finding.severity])],
    ["Element", "wide minor", (finding) => text(model.title(subjectOf(finding)))],
    ["What was found", "widest", (finding) => text(capitalised(finding.message))],
    ["Rule", "wide minor", (finding) => term(finding.rule)],
  ];
  const rank = (finding: Finding) => MARK_ORDER.indexOf(MARKS[finding.severity]);
  const rows = [...model.report.findings]
    .sort((a, b) => rank(a) - rank(b))
    .map((finding) => ({
      ...row(finding, fields, subjectOf(finding), model.record(subjectOf(finding))),
      tags: [MARKS[finding.severity].label, ruleTag(finding.rule)],
    }));
  return { name: "Findings", columns: columnsOf(fields), rows };
}

export function elementLists(model: Model): List[] {
  const { openings, windows, doors, hosts } = model.report;
  const RESULT: Field<ElementRecord> = ["Result", "result", (record) => result(model.result(record.id))];

  function list<Item extends ElementRecord>(
    name: ListName,
    items: Item[],
    tags: (item: Item) => string[],
    fields: Field<Item>[],
  ): List {
    const rows = items.map((item) => {
      const fault = model.fault(item.id);
      return { ...row(item, fields, item.id, item), tags: fault ? [fault.label, ...tags(item)] : tags(item) };
    });
    return { name, columns: columnsOf(fields), rows };
  }

  return [
    list<Opening>("Openings", openings, (opening) => [KINDS[opening.kind], ...conformityTags(opening)], [
      NAME,
      RESULT,
      ["Kind", "short minor", (opening) => text(KINDS[opening.kind])],
      STOREY,
      ...SIZES,
      ["Depth, m", "number minor", (opening) => size(opening.depth)],
    ]),
    list("Windows", windows, conformityTags, [
      NAME,
      RESULT,
      ["Layout", "wide minor", (window) => term(window.partitioning)],
      STOREY,
      ...SIZES,
      ["Glass, m²", "number minor", (window) => size(window.glazingArea)],
    ]),
    list("Doors", doors, (door) => (door.operation ? [words(door.operation)] : []), [
      NAME,
      ["Operation", "", (door) => term(door.operation)],
      STOREY,
      ...SIZES,
    ]),
    list("Hosts", hosts, (host) => [entityName(host.entity)], [
      NAME,
      ["Kind", "short", (host) => text(entityName(host.entity))],
      STOREY,
      ["Openings", "number minor", ({ openings: { length } }) => ({ text: count(length), order: length })],
      ["Thick, m", "number minor", (host) => size(host.thickness)],
      ["Net, m²", "number minor", (host) => size(host.netArea)],
      ["Net, m³", "number", (host) => size(host.netVolume)],
    ]),
  ];
}
