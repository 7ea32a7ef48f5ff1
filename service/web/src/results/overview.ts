/** The side panel while nothing is chosen: what to look at first, grouped by rule. */
import { button, type Content, h } from "../dom";
import { count, words } from "../format";
import { icon, type Mark, MARKS } from "../marks";
import type { Model } from "../model";
import type { Conformity, Severity } from "../report";
import { tally } from "../tally";
import { type ListName, ruleTag, unmetTag } from "./lists";
import { section } from "./panel";

export function overview(model: Model, open: (list: ListName, tag: string) => void): HTMLElement {
  function groups(rules: string[], mark: Mark, onclick: (rule: string) => void, lead = ""): Content[] {
    return [...tally(rules)]
      .sort(([, a], [, b]) => b - a)
      .map(([rule, times]) => {
        const meaning = h("small", {}, lead, model.rules.get(rule)?.meaning);
        const text = h("span", {}, h("strong", {}, words(rule)), meaning);
        return button("group", () => onclick(rule), icon(mark), text, h("b", {}, count(times)));
      });
  }
  const found = (severity: Severity) =>
    groups(
      model.report.findings.filter((finding) => finding.severity === severity).map((finding) => finding.rule),
      MARKS[severity],
      (rule) => open("Findings", ruleTag(rule)),
    );
  const unmet = (list: ListName, items: Conformity[]) =>
    groups(
      items.flatMap((item) => item.unmet),
      MARKS.nonstandard,
      (rule) => open(list, unmetTag(rule)),
      "Not met: ",
    );

  const { openings, windows, summary } = model.report;
  const reasons = [...unmet("Openings", openings), ...unmet("Windows", windows)];
  const sound = summary.errors + summary.warnings === 0;
  return h(
    "div",
    {},
    h(
      "header",
      {},
      h("h2", {}, "Overview"),
      h("p", {}, "Choose a row, or click in the building, for an element's sizes and checks."),
    ),
    sound &&
      section(
        "Faults",
        h("p", { className: "all-clear" }, icon(MARKS.standard), "No errors or warnings found."),
      ),
    section("Errors", ...found("error")),
    section("Warnings", ...found("warning")),
    section("Notes", ...found("info")),
    section(
      "Why some are not standard cases",
      reasons.length > 0 &&
        h(
          "p",
          { className: "aside" },
          "This is no fault. A standard case is one that other programs can edit by its parameters.",
        ),
      ...reasons,
    ),
  );
}
