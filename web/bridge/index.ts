// What the Rust side calls, through the global `cradleBridge`. See web/src/bridge.rs.

export { Editor } from "./editor";

/** Resolves once the browser has had its turn. Unlike a timer, this is not held back by 4 ms. */
export function yieldToBrowser(): Promise<void> {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
  });
}

export function shortDateTime(milliseconds: number, locale: string): string {
  const format: Intl.DateTimeFormatOptions = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" };
  return new Date(milliseconds).toLocaleString(locale, format);
}

/** Makes an element raise `resize`, as a window does. */
export function reportResizing(element: HTMLElement): void {
  new ResizeObserver(() => element.dispatchEvent(new Event("resize"))).observe(element);
}
