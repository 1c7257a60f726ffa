// What an embedded page tells the page around it. It listens to nothing, so no page can give it orders.

export type Report =
  | { type: "height"; pixels: number }
  | { type: "result"; lesson: string; exercise: string; passed: boolean; checks: number; failed: number };

/** What the toolbar, the panes and the controls need together. */
const ROOM_FOR_PANES = 540;

function post(report: Report): void {
  // Any site may embed a lesson, and nothing here is secret from it.
  if (window.parent !== window) window.parent.postMessage({ cradle: 1, ...report }, "*");
}

export function reportResult(lesson: string, exercise: string, checks: number, failed: number): void {
  post({ type: "result", lesson, exercise, passed: failed === 0, checks, failed });
}

export function reportHeight(): void {
  if (window.parent === window) return;
  const waiting = new MutationObserver(() => {
    const card = document.querySelector<HTMLElement>(".lesson");
    if (!card) return;
    waiting.disconnect();
    new ResizeObserver(() => post({ type: "height", pixels: ROOM_FOR_PANES + card.offsetHeight })).observe(card);
  });
  waiting.observe(document.body, { childList: true, subtree: true });
}
