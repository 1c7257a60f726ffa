// Small services of the browser.

/** Resolves once the browser has had its turn. Unlike a timer, this is not held back by 4 ms. */
export function yieldToBrowser(): Promise<void> {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
  });
}

/** One for each locale, since making one takes milliseconds. */
const dateFormats = new Map<string, Intl.DateTimeFormat>();

export function shortDateTime(milliseconds: number, locale: string): string {
  const parts: Intl.DateTimeFormatOptions = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" };
  const format = dateFormats.get(locale) ?? new Intl.DateTimeFormat(locale, parts);
  dateFormats.set(locale, format);
  return format.format(milliseconds);
}

/** Makes an element raise `resize`, as a window does. */
export function reportResizing(element: HTMLElement): void {
  new ResizeObserver(() => element.dispatchEvent(new Event("resize"))).observe(element);
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
let chosenDark: boolean | undefined;

/** With no choice, the theme follows the system's. */
export function setTheme(dark: boolean | undefined): void {
  chosenDark = dark;
  document.documentElement.dataset.theme = (dark ?? darkScheme.matches) ? "dark" : "light";
  darkScheme.onchange = () => setTheme(chosenDark);
}

/** Scrolls a box, and nothing around it, to its first marked element. */
export function revealMarked(box: HTMLElement, selector: string): void {
  requestAnimationFrame(() => {
    const marked = [...box.querySelectorAll(selector)].find((element) => element.getClientRects().length > 0);
    if (!marked) return;
    const [inner, outer] = [marked.getBoundingClientRect(), box.getBoundingClientRect()];
    const margin = Math.max(0, Math.min(outer.height / 3, outer.height - inner.height));
    if (inner.top < outer.top || inner.bottom > outer.bottom) box.scrollTop += inner.top - outer.top - margin;
  });
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

let hasAskedToKeep = false;

/** Asks the browser not to erase the user's work. Some ask the user in turn, so it waits until there is some. */
export function askToKeepStorage(): void {
  if (hasAskedToKeep) return;
  hasAskedToKeep = true;
  navigator.storage?.persist?.().catch(() => {});
}
