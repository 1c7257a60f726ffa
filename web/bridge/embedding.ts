// What an embedded page tells the page around it. It listens to nothing, so no page can give it orders.

interface Result {
  lesson: string;
  exercise: string;
  passed: boolean;
  checks: number;
  failed: number;
  hints: number;
  sawSolution: boolean;
}

export type Report = { type: "height"; pixels: number } | ({ type: "result" } & Result);

/** What the toolbar, the panes and the controls need together. */
const ROOM_FOR_PANES = 540;
const ROOM_FOR_TOOLBAR = 120;
/** A card that stands beside the panes is as tall as they are, and gets this much more for them all. */
const ROOM_FOR_CARD_BESIDE = 100;

function post(report: Report): void {
  // Any site may embed a lesson, and nothing here is secret from it.
  if (window.parent !== window) window.parent.postMessage({ cradle: 1, ...report }, "*");
}

export function reportResult(
  lesson: string,
  exercise: string,
  checks: number,
  failed: number,
  hints: number,
  sawSolution: boolean,
): void {
  post({ type: "result", lesson, exercise, passed: failed === 0, checks, failed, hints, sawSolution });
}

export interface WorkReport {
  type: "work";
  work: string;
  score: number | undefined;
  isDone: boolean;
}

/** For the launcher of a SCORM package. It holds the student's answers, so no other site may have it. */
export function reportWork(work: string, score: number | undefined, isDone: boolean): void {
  const report: WorkReport = { type: "work", work, score, isDone };
  window.parent.postMessage(report, location.origin);
}

export function reportHeight(): void {
  if (window.parent === window) return;
  const waiting = new MutationObserver(() => {
    const card = document.querySelector<HTMLElement>(".lesson");
    if (!card) return;
    waiting.disconnect();
    const roomForRest = (): number => (card.matches(".by-itself") ? ROOM_FOR_TOOLBAR : ROOM_FOR_PANES);
    const roomForCard = (): number => (card.offsetWidth < innerWidth / 2 ? ROOM_FOR_CARD_BESIDE : card.offsetHeight);
    new ResizeObserver(() => post({ type: "height", pixels: roomForRest() + roomForCard() })).observe(card);
  });
  waiting.observe(document.body, { childList: true, subtree: true });
}
