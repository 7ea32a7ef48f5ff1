// Writes an IFC4 model of any size: parallel walls with 20 openings each, named "Opening 1" and up.
const OPENINGS_PER_WALL = 20;

export function terrace(walls, { east = 0, north = 0 } = {}) {
  const records = [];
  const add = (record) => `#${records.push(`#${records.length + 1}=${record};`)}`;
  const rooted = (entity, rest) => add(`${entity}('${String(records.length).padStart(22, "0")}',$,${rest})`);
  const axes = (...point) =>
    add(`IFCAXIS2PLACEMENT3D(${add(`IFCCARTESIANPOINT((${point.map((n) => n.toFixed(3))}))`)},$,$)`);

  const origin = axes(0, 0, 0);
  const up = add("IFCDIRECTION((0.,0.,1.))");
  const context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${origin},$)`);
  const units = ["LENGTHUNIT.,$,.METRE", "PLANEANGLEUNIT.,$,.RADIAN"].map((unit) =>
    add(`IFCSIUNIT(*,.${unit}.)`),
  );
  rooted("IFCPROJECT", `'Terrace',$,$,$,$,(${context}),${add(`IFCUNITASSIGNMENT((${units}))`)}`);

  function block(length, thickness, height) {
    const profile = add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,$,${length},${thickness})`);
    const solid = add(`IFCEXTRUDEDAREASOLID(${profile},${origin},${up},${height})`);
    const body = add(`IFCSHAPEREPRESENTATION(${context},'Body','SweptSolid',(${solid}))`);
    return add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`);
  }
  const [wallShape, openingShape] = [block("42.", "0.3", "3."), block("1.", "0.3", "1.2")];

  for (let w = 0; w < walls; w++) {
    const place = add(`IFCLOCALPLACEMENT($,${axes(east, north + 5 * Math.floor(w / 20), 3 * (w % 20))})`);
    const wall = rooted("IFCWALL", `'Wall ${w + 1}',$,$,${place},${wallShape},$,$`);
    for (let o = 0; o < OPENINGS_PER_WALL; o++) {
      const spot = add(`IFCLOCALPLACEMENT(${place},${axes(2 * o - 19, 0, 1)})`);
      const name = `Opening ${w * OPENINGS_PER_WALL + o + 1}`;
      const opening = rooted("IFCOPENINGELEMENT", `'${name}',$,$,${spot},${openingShape},$,.OPENING.`);
      rooted("IFCRELVOIDSELEMENT", `$,$,${wall},${opening}`);
    }
  }
  const header = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));";
  return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${records.join("\n")}\nENDSEC;\nEND-ISO-10303-21;\n`;
}
