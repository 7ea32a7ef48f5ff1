/** Reads the model's GLB into pieces, one for each element, moved near the origin. */
import {
  Box3,
  type BufferGeometry,
  DoubleSide,
  Mesh,
  type MeshStandardMaterial,
  type Object3D,
  Vector3,
} from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { type Mark, MARKS } from "../marks";
import type { Model } from "../model";

export const LAYERS = ["Hosts", "Openings", "Windows and doors", "Other"] as const;
export type Layer = (typeof LAYERS)[number];

export type Part = Mesh<BufferGeometry, MeshStandardMaterial>;

export interface Storey {
  name: string;
}

/** A switch hides all pieces that have its facet. An opening's result is one. */
export type Facet = Layer | Storey | Mark;

export interface Piece {
  id: number;
  entity: string;
  layer: Layer;
  storey: Storey;
  /** What an opening is coloured by. */
  result?: Mark;
  fault?: Mark;
  parts: Part[];
  box: Box3;
}

interface Extras {
  id: number;
  entity: string;
  storey: string | null;
}

function layerOf(model: Model, id: number): Layer {
  if (model.openings.has(id)) return "Openings";
  if (model.windows.has(id) || model.doors.has(id)) return "Windows and doors";
  return model.hosts.has(id) ? "Hosts" : "Other";
}

function partsOf(node: Object3D): Part[] {
  const parts: Part[] = [];
  node.traverse((child) => {
    if (!(child instanceof Mesh)) return;
    child.material.side = DoubleSide; // So that open surfaces can be picked from behind.
    parts.push(child);
  });
  return parts;
}

export async function readPieces(model: Model, glb: ArrayBuffer): Promise<Piece[]> {
  const { scene } = await new GLTFLoader().parseAsync(glb, "");
  // Matrices are doubles, so survey coordinates cancel here before anything becomes a float.
  scene?.position.sub(new Box3().setFromObject(scene).getCenter(new Vector3()));
  scene?.updateMatrixWorld();

  const pieces: Piece[] = [];
  const storeys = new Map<string, Storey>();
  scene?.traverse((node) => {
    if (!("id" in node.userData)) return;
    const { id, entity, storey: storeyName } = node.userData as Extras;
    const parts = partsOf(node);
    if (!parts.length) return;
    const name = storeyName || "No storey";
    const storey = storeys.get(name) ?? { name };
    storeys.set(name, storey);
    const layer = layerOf(model, id);
    pieces.push({
      id,
      entity,
      layer,
      storey,
      result: layer === "Openings" ? (model.result(id) ?? MARKS.unjudged) : undefined,
      fault: model.fault(id),
      parts,
      box: new Box3().setFromObject(node),
    });
  });
  return pieces;
}

export const facetsOf = ({ layer, storey, result }: Piece): Facet[] =>
  result ? [layer, storey, result] : [layer, storey];

export const boxAround = (pieces: Piece[]): Box3 =>
  pieces.reduce((box, piece) => box.union(piece.box), new Box3());

export const cornersOf = ({ min, max }: Box3): Vector3[] =>
  Array.from(
    { length: 8 },
    (_, n) => new Vector3((n & 1 ? max : min).x, (n & 2 ? max : min).y, (n & 4 ? max : min).z),
  );
