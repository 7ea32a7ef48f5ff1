// An IFC4 project in metres, written record by record. Each method returns its record's reference.

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

export const real = (value) => value.toFixed(6).replace(/0+$/, "");
export const list = (items) => `(${items.join(",")})`;
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export class Draft {
  records = [];

  constructor(name) {
    const units = [".LENGTHUNIT.,$,.METRE.", ".AREAUNIT.,$,.SQUARE_METRE.", ".PLANEANGLEUNIT.,$,.RADIAN."];
    const assignment = this.add("UNITASSIGNMENT", list(units.map((unit) => this.add("SIUNIT", "*", unit))));
    this.context = this.add("GEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,1.E-5", this.axes([0, 0, 0]), "$");
    this.project = this.root("PROJECT", `'${name}',$,$,$,$`, `(${this.context})`, assignment);
  }

  add(entity, ...attributes) {
    const id = `#${this.records.length + 1}`;
    this.records.push(`${id}=IFC${entity}${list(attributes)};`);
    return id;
  }

  // With a GlobalId and no owner history.
  root(entity, ...attributes) {
    const globalId = times(22, (i) => DIGITS[Math.floor(this.records.length / 64 ** (21 - i)) % 64]).join("");
    return this.add(entity, `'${globalId}',$`, ...attributes);
  }

  point = (coordinates) => this.add("CARTESIANPOINT", list(coordinates.map(real)));
  direction = (ratios) => this.add("DIRECTION", list(ratios.map(real)));
  axes = (origin, z, x) =>
    this.add(
      "AXIS2PLACEMENT3D",
      this.point(origin),
      z ? this.direction(z) : "$",
      x ? this.direction(x) : "$",
    );
  place = (parent, origin) => this.add("LOCALPLACEMENT", parent, this.axes(origin));

  // A rectangle from the corner of `axes`, extruded along their z.
  block(axes, x, y, depth) {
    const centre = this.add("AXIS2PLACEMENT2D", this.point([x / 2, y / 2]), "$");
    const profile = this.add("RECTANGLEPROFILEDEF", ".AREA.,$", centre, real(x), real(y));
    return this.add("EXTRUDEDAREASOLID", profile, axes, this.direction([0, 0, 1]), real(depth));
  }

  shape(kind, items) {
    const body = this.add("SHAPEREPRESENTATION", this.context, `'Body','${kind}'`, list(items));
    return this.add("PRODUCTDEFINITIONSHAPE", "$,$", `(${body})`);
  }

  toString() {
    const header =
      "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','jamb draft','');\nFILE_SCHEMA(('IFC4'));";
    return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${this.records.join("\n")}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }
}
