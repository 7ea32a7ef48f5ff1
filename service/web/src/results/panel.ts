/** The pieces that the side panel is made of. */
import { type Content, h } from "../dom";
import { UNKNOWN } from "../format";

export type Fact = [label: string, value: Content];

/** Nothing, if there is nothing to put under the title. */
export function section(title: string, ...content: Content[]): Content {
  return content.some(Boolean) && h("section", {}, h("h3", {}, title), ...content);
}

const definitions = (className: string, entries: Fact[]): Content =>
  entries.length > 0 &&
  h(
    "dl",
    { className },
    ...entries.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );

/** Measures in a grid. One that is unknown shows as a dash. */
export const figures = (...entries: Fact[]): Content => definitions("figures", entries);

/** Lines of label and value. One that is unknown is left out. */
export const facts = (...entries: Fact[]): Content =>
  definitions(
    "facts",
    entries.filter(([, value]) => value && value !== UNKNOWN),
  );
