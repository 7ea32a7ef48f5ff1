/** The bearer token: asked for when the service wants one, and kept until the tab closes. */
import { byId, part } from "./dom";

const KEY = "jamb.token";

const dialog = byId("token-dialog", HTMLDialogElement);
const input = byId("token", HTMLInputElement);
const forgetButton = part("forget-token");

/** Throws where the browser's settings forbid storage; the token then lasts until a reload. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | null {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

let token = withStorage((storage) => storage.getItem(KEY));
let question: Promise<boolean> | null = null;

function keep(value: string | null): void {
  token = value;
  forgetButton.hidden = !value;
  withStorage((storage) => (value ? storage.setItem(KEY, value) : storage.removeItem(KEY)));
}

export const authorization = (): Record<string, string> =>
  token ? { Authorization: `Bearer ${token}` } : {};

/** Whether the user gave one. Requests that are refused together share one question. */
export function askForToken(): Promise<boolean> {
  question ??= new Promise((resolve) => {
    part("token-refused").hidden = !token;
    input.value = dialog.returnValue = "";
    dialog.onclose = () => {
      keep(dialog.returnValue === "use" ? input.value.trim() : null);
      question = null;
      resolve(token !== null);
    };
    dialog.showModal();
  });
  return question;
}

export function setUpToken(): void {
  keep(token);
  part("token-cancel").onclick = () => dialog.close();
  forgetButton.onclick = () => {
    keep(null);
    location.assign(location.pathname);
  };
}
