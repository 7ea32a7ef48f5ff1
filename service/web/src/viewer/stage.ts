/** The renderer, lights and ground. It draws only when something has changed. */
import {
  type Box3,
  type Camera,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  type Object3D,
  PlaneGeometry,
  Scene,
  ShadowMaterial,
  Sphere,
  Vector3,
  WebGLRenderer,
} from "three";

const SUN_DIRECTION = new Vector3(-0.3, 1, 0.8).normalize();

export class Stage {
  readonly scene = new Scene();
  private readonly renderer;
  private frame = 0;

  /** Throws where the browser has no WebGL. */
  constructor(
    canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    private readonly beforeDraw: () => void,
  ) {
    const context = canvas.getContext("webgl2");
    if (!context) throw new Error("This browser has no WebGL 2, or has it switched off.");
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.renderer.shadowMap.enabled = true;
    this.renderer.shadowMap.autoUpdate = false;
    this.scene.add(new HemisphereLight("#ffffff", "#c9ced6", 2.5));
    canvas.addEventListener("webglcontextrestored", () => this.redraw({ shadows: true }));
  }

  /** Lights a building, and lays the ground that takes its shadow. */
  surround(box: Box3): void {
    const { center, radius } = box.getBoundingSphere(new Sphere());
    const sun = new DirectionalLight("#fffaf0", 1.1);
    sun.position.copy(center).addScaledVector(SUN_DIRECTION, 2 * radius);
    sun.target.position.copy(center);
    sun.castShadow = true;
    sun.shadow.radius = 4;
    sun.shadow.mapSize.set(1024, 1024);
    const reach = 1.3 * radius;
    Object.assign(sun.shadow.camera, {
      left: -reach,
      right: reach,
      bottom: -reach,
      top: reach,
      near: 0,
      far: 5 * radius,
    });

    const floor = new PlaneGeometry(5 * radius, 5 * radius).rotateX(-Math.PI / 2);
    const ground = new Mesh(floor, new ShadowMaterial({ color: "#24384f", opacity: 0.1, depthWrite: false }));
    ground.position.set(center.x, box.min.y - radius / 500, center.z);
    ground.receiveShadow = true;
    ground.renderOrder = -1;
    this.scene.add(sun, sun.target, ground);
  }

  resize(width: number, height: number): void {
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.redraw();
  }

  redraw({ shadows } = { shadows: false }): void {
    this.renderer.shadowMap.needsUpdate ||= shadows;
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.beforeDraw();
      this.renderer.render(this.scene, this.camera);
    });
  }

  remove(object: Object3D): void {
    object.removeFromParent();
    object.traverse((child) => (child as Partial<Mesh>).geometry?.dispose());
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.remove(this.scene);
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
