/** Takes a dropped or chosen file, or the sample, and uploads it with progress. */
import { explain, request, upload } from "../api";
import { byId, part } from "../dom";
import { fileSize } from "../format";
import type { StoredModel } from "../report";

const form = byId("upload", HTMLFormElement);
const input = byId("file", HTMLInputElement);
const progress = byId("progress", HTMLProgressElement);

let transfer = new AbortController();

function showBusy(busy: boolean): void {
  part("upload-choices").hidden = busy;
  part("upload-progress").hidden = !busy;
}

function showProgress(file: File, share: number): void {
  const sent = share >= 1;
  part("progress-title").textContent = `${sent ? "Analysing" : "Uploading"} ${file.name}`;
  part("progress-note").textContent = sent
    ? "Cutting and measuring every opening"
    : `${fileSize(Math.round(share * file.size))} of ${fileSize(file.size)}`;
  if (sent) progress.removeAttribute("value");
  else progress.value = share;
}

function showFailure(name: string, error: unknown): void {
  part("upload-error-title").textContent = `${name} could not be analysed`;
  part("upload-error-cause").textContent = explain(error);
  part("upload-error").hidden = false;
}

async function send(file: File, onStored: (stored: StoredModel) => void): Promise<void> {
  transfer.abort();
  const { signal } = (transfer = new AbortController());
  part("upload-error").hidden = true;
  showProgress(file, 0);
  showBusy(true);
  try {
    const wholeBuilding = byId("whole-building", HTMLInputElement).checked;
    onStored(await upload(file, { wholeBuilding, signal, onProgress: (share) => showProgress(file, share) }));
  } catch (error) {
    if (!signal.aborted) showFailure(file.name, error);
  }
  if (signal === transfer.signal) showBusy(false);
}

async function sample(): Promise<File> {
  return new File([await (await request("/sample.ifc")).blob()], "Sample house.ifc");
}

/** A file may be dropped anywhere, also on an open model. */
function acceptDrops(take: (file: File) => void): void {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    form.classList.add("dropping");
  });
  addEventListener("dragleave", () => form.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    form.classList.remove("dropping");
    location.hash = "";
    take(file);
  });
}

export function setUpUpload(onStored: (stored: StoredModel) => void): void {
  const take = (file: File) => void send(file, onStored);
  acceptDrops(take);
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) take(file);
    input.value = ""; // So that the same file, exported again, is a change.
  };
  part("sample").onclick = () => sample().then(take, (error) => showFailure("The sample", error));
  part("cancel-upload").onclick = () => transfer.abort();
}
