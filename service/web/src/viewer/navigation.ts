/** The camera: orbiting by pointer or keyboard, and flying to what is to be seen. */
import { Box3, MathUtils, Matrix4, PerspectiveCamera, Spherical, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { cornersOf } from "./pieces";

export interface Viewpoint {
  eye: Vector3;
  target: Vector3;
}

const FLIGHT_MS = 450;
const TURN = MathUtils.degToRad(10);
const ZOOM = 1.25;

/** What each key does to the eye's place on its sphere around the target. */
const KEYS: Record<string, (eye: Spherical) => void> = {
  ArrowLeft: (eye) => (eye.theta -= TURN),
  ArrowRight: (eye) => (eye.theta += TURN),
  ArrowUp: (eye) => (eye.phi -= TURN),
  ArrowDown: (eye) => (eye.phi += TURN),
  "+": (eye) => (eye.radius /= ZOOM),
  "=": (eye) => (eye.radius /= ZOOM),
  "-": (eye) => (eye.radius *= ZOOM),
};

export class Navigation {
  readonly camera = new PerspectiveCamera(28);
  private readonly controls;
  private flight: { from: Viewpoint; to: Viewpoint; start: number } | null = null;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", onChange);
    this.controls.addEventListener("start", () => (this.flight = null));
    canvas.onkeydown = (event) => this.steer(event);
  }

  /** From where, in a direction, boxes fill a share of the view and lie in its middle. */
  framing(boxes: Box3[], direction: Vector3, share: number): Viewpoint {
    const toWorld = new Matrix4().lookAt(direction, new Vector3(), this.camera.up);
    const toView = toWorld.clone().invert();
    const rise = share * Math.tan(MathUtils.degToRad(this.camera.fov / 2));
    const run = rise * this.camera.aspect;

    // Push each side of the viewing pyramid out until it touches a corner. The eye is where they meet.
    let [right, left, top, bottom] = [-Infinity, -Infinity, -Infinity, -Infinity];
    const extent = new Box3();
    for (const corner of boxes.flatMap(cornersOf)) {
      const { x, y, z } = corner.applyMatrix4(toView);
      right = Math.max(right, run * z + x);
      left = Math.max(left, run * z - x);
      top = Math.max(top, rise * z + y);
      bottom = Math.max(bottom, rise * z - y);
      extent.expandByPoint(corner);
    }
    const back = Math.max((right + left) / (2 * run), (top + bottom) / (2 * rise));
    const eye = new Vector3((right - left) / 2, (top - bottom) / 2, back);
    const target = eye.clone().setZ((extent.min.z + extent.max.z) / 2);
    return { eye: eye.applyMatrix4(toWorld), target: target.applyMatrix4(toWorld) };
  }

  jumpTo({ eye, target }: Viewpoint): void {
    this.camera.position.copy(eye);
    this.controls.target.copy(target);
    this.controls.update();
  }

  flyTo(to: Viewpoint): void {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.jumpTo(to);
    const from = { eye: this.camera.position.clone(), target: this.controls.target.clone() };
    this.flight = { from, to, start: performance.now() };
    this.onChange();
  }

  /** Takes the next step of a flight, and keeps the depth range tight around the scene. */
  prepareFrame(scene: Box3): void {
    if (this.flight) {
      const { from, to, start } = this.flight;
      const done = MathUtils.smoothstep(performance.now(), start, start + FLIGHT_MS);
      if (done === 1) this.flight = null;
      this.jumpTo({
        eye: from.eye.clone().lerp(to.eye, done),
        target: from.target.clone().lerp(to.target, done),
      });
      this.onChange();
    }
    const gap = scene.distanceToPoint(this.camera.position);
    this.camera.near = Math.max(gap / 4, this.controls.getDistance() / 100);
    this.camera.far = gap + 3 * scene.getSize(new Vector3()).length();
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
  }

  dispose(): void {
    this.controls.dispose();
  }

  private steer(event: KeyboardEvent): void {
    const move = KEYS[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.flight = null;
    const { target } = this.controls;
    const eye = new Spherical().setFromVector3(this.camera.position.clone().sub(target));
    move(eye);
    this.jumpTo({ eye: new Vector3().setFromSpherical(eye.makeSafe()).add(target), target });
  }
}
