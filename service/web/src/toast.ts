/** A passing message at the foot of the page, which screen readers speak. */
import { part } from "./dom";

const SHOWN_MS = 5000;

let timer = 0;

export function toast(message: string): void {
  const element = part("toast");
  element.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => element.replaceChildren(), SHOWN_MS);
}
