/** Makes every <details class="menu"> close on Escape, and when the user turns to something else. */
export function closeMenusWhenLeft(): void {
  const openMenus = () => document.querySelectorAll<HTMLDetailsElement>("details.menu[open]");
  const closeOthers = (event: Event) => {
    for (const menu of openMenus()) menu.open = event.composedPath().includes(menu);
  };
  document.addEventListener("pointerdown", closeOthers);
  document.addEventListener("focusin", closeOthers);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    for (const menu of openMenus()) {
      menu.open = false;
      menu.querySelector("summary")?.focus();
      event.preventDefault();
    }
  });
}
