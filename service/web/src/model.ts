/** A stored model's report, with its elements and findings looked up by STEP id. */
import { getJson, modelPath } from "./api";
import { entityName } from "./format";
import { MARKS, type Mark } from "./marks";
import type { Conformity, ElementRecord, Finding, Report, Rule } from "./report";

/** Stands for the element in findings that are about the file as a whole. */
export const THE_FILE = 0;

const byStepId = <Item extends ElementRecord>(items: Item[]) => new Map(items.map((item) => [item.id, item]));

export const titleOf = (record: ElementRecord): string =>
  record.name || `${entityName(record.entity)} #${record.id}`;

export const conformityMark = ({ standardCase }: Conformity): Mark =>
  standardCase === null ? MARKS.unjudged : standardCase ? MARKS.standard : MARKS.nonstandard;

export class Model {
  readonly path;
  readonly openings;
  readonly windows;
  readonly doors;
  readonly hosts;
  private readonly findings = new Map<number, Finding[]>();

  static async load(id: string, signal: AbortSignal): Promise<Model> {
    const report = await getJson<Report>(`${modelPath(id)}/report`, signal);
    const rules = await getJson<{ items: Rule[] }>("/v1/rules", signal);
    return new Model(id, report, new Map(rules.items.map((rule) => [rule.id, rule])));
  }

  private constructor(
    readonly id: string,
    readonly report: Report,
    readonly rules: Map<string, Rule>,
  ) {
    this.path = modelPath(id);
    this.openings = byStepId(report.openings);
    this.windows = byStepId(report.windows);
    this.doors = byStepId(report.doors);
    this.hosts = byStepId(report.hosts);
    for (const finding of report.findings) {
      const element = finding.element ?? THE_FILE;
      if (!this.findings.get(element)?.push(finding)) this.findings.set(element, [finding]);
    }
  }

  /** The report lists openings, fillings and hosts, and no other element. */
  record(id: number): ElementRecord | undefined {
    return this.openings.get(id) ?? this.windows.get(id) ?? this.doors.get(id) ?? this.hosts.get(id);
  }

  title(id: number): string {
    const record = this.record(id);
    return record ? titleOf(record) : id === THE_FILE ? "The file" : `#${id}`;
  }

  findingsOf(id: number): Finding[] {
    return this.findings.get(id) ?? [];
  }

  /** The element's worst finding, unless that is only a note. */
  fault(id: number): Mark | undefined {
    const severities = this.findingsOf(id).map((finding) => finding.severity);
    return severities.includes("error")
      ? MARKS.error
      : severities.includes("warning")
        ? MARKS.warning
        : undefined;
  }

  /** The one thing to know about an element: a fault, or else what kind of case it is. */
  result(id: number): Mark | undefined {
    const opening = this.openings.get(id);
    const judged = opening ?? this.windows.get(id);
    if (opening?.kind === "recess") return this.fault(id) ?? MARKS.recess;
    return this.fault(id) ?? (judged && conformityMark(judged));
  }
}
