// Writes an IFC4 model of any size: parallel walls with 20 openings each, named "Opening 1" and up.
import { Draft } from "../../support/draft.js";

const OPENINGS_PER_WALL = 20;

export function terrace(walls, { east = 0, north = 0 } = {}) {
  const draft = new Draft("Terrace");
  const block = (length, height) =>
    draft.shape("SweptSolid", [draft.block(draft.axes([0, 0, 0]), length, 0.3, height)]);
  const [wallShape, openingShape] = [block(42, 3), block(1, 1.2)];

  for (let w = 0; w < walls; w++) {
    const place = draft.place("$", [east, north + 5 * Math.floor(w / 20), 3 * (w % 20)]);
    const wall = draft.root("WALL", `'Wall ${w + 1}',$,$`, place, wallShape, "$,$");
    for (let o = 0; o < OPENINGS_PER_WALL; o++) {
      const name = `'Opening ${w * OPENINGS_PER_WALL + o + 1}'`;
      const spot = draft.place(place, [2 * o + 1.5, 0, 1]);
      const opening = draft.root("OPENINGELEMENT", name, "$,$", spot, openingShape, "$,.OPENING.");
      draft.root("RELVOIDSELEMENT", "$,$", wall, opening);
    }
  }
  return String(draft);
}
