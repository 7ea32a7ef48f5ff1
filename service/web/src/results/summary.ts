/** The model's name and its headline counts, each of which opens its table. */
import { button, fill, h, part } from "../dom";
import { count, counted, fileSize, joined } from "../format";
import { icon, type Mark, MARKS } from "../marks";
import type { Model } from "../model";
import { fileName } from "../report";
import type { ListName } from "./lists";

export function showSummary({ report }: Model, open: (list: ListName) => void): void {
  const { file, summary } = report;
  part("model-name").textContent = fileName(report);
  part("model-facts").textContent = joined(file.schema, fileSize(file.bytes), file.application);

  const tile = (list: ListName, headline: string, note: string, mark?: Mark) =>
    button("tile", () => open(list), h("strong", {}, mark && icon(mark), headline), h("small", {}, note));
  const { errors, warnings } = summary;
  const faults =
    errors > 0
      ? tile("Findings", counted(errors, "error"), counted(warnings, "warning"), MARKS.error)
      : warnings > 0
        ? tile("Findings", counted(warnings, "warning"), "No errors", MARKS.warning)
        : tile("Findings", "No faults", "No errors or warnings", MARKS.standard);
  const recesses = counted(summary.recesses, "recess", "recesses");
  const doorsInOpenings = report.doors.filter((door) => door.opening !== null).length;
  fill(
    part("summary"),
    faults,
    tile(
      "Openings",
      counted(summary.openings, "opening"),
      `${count(summary.standardOpenings)} standard · ${recesses}`,
    ),
    tile("Windows", counted(summary.windows, "window"), `${count(summary.standardWindows)} standard`),
    tile("Doors", counted(summary.doors, "door"), `${count(doorsInOpenings)} in openings`),
    tile("Hosts", counted(summary.hosts, "host"), "Elements with openings"),
  );
}
