/** The download menu and the link to share. Files are fetched, since a plain link carries no token. */
import { explain, request } from "../api";
import { button, byId, fill, h, part } from "../dom";
import type { Model } from "../model";
import { fileName } from "../report";
import { toast } from "../toast";

const DOWNLOADS = [
  { route: "report.csv", ending: "csv", title: "Opening schedule", use: "CSV, for Excel" },
  { route: "report.bcf", ending: "bcf", title: "Findings", use: "BCF 2.1, for your issue tracker" },
  { route: "meshes.glb", ending: "glb", title: "3D model", use: "GLB, with the openings cut" },
  { route: "report", ending: "json", title: "Full report", use: "JSON, for scripts" },
];

/** The browser reads a blob some time after the click, and does not say when. */
const BLOB_LIFE_MS = 60_000;

export const stem = (model: Model): string =>
  fileName(model.report).replace(/(\.(ifc|ifczip|zip|gz))+$/i, "");

async function download(path: string, name: string): Promise<void> {
  const menu = byId("download-menu", HTMLDetailsElement);
  menu.open = false;
  menu.querySelector("summary")?.focus();
  toast(`Downloading ${name}`);
  try {
    const href = URL.createObjectURL(await (await request(path)).blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MS);
  } catch (error) {
    toast(explain(error));
  }
}

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    toast("Link copied. It reopens this model and the chosen element.");
  } catch {
    toast("Copy the link from the address bar. It reopens this model and the chosen element.");
  }
}

export function setUpDownloads(model: Model): void {
  part("copy-link").onclick = copyLink;
  fill(
    part("downloads"),
    ...DOWNLOADS.map(({ route, ending, title, use }) => {
      const start = () => download(`${model.path}/${route}`, `${stem(model)}.${ending}`);
      return button("", start, h("strong", {}, title), h("small", {}, use));
    }),
  );
}
