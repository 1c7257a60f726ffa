// What a SCORM package opens: the lesson in an embed, whose work and score go to the course's site. See docs/lms.md.

import type { WorkReport } from "../bridge/embedding";
import { pack } from "../bridge/link";
import { Lms } from "./lms";
import { resume, suspend } from "./suspending";

/** A site may send each save over the network, so typing is saved in a pause. */
const PAUSE_MILLISECONDS = 1000;
const LESSON = new URL("lesson.txt", location.href).href;

const WORDING = {
  noLms: [
    "No course site was found around this lesson, so your score and answers are not being sent. Use Hand in.",
    "Esta lição não achou o site do curso, e a sua nota e as suas respostas não estão sendo enviadas. Use Entregar.",
  ],
  refused: [
    "The course site did not take your latest work. Use Hand in to keep a copy.",
    "O site do curso não aceitou o seu trabalho mais recente. Use Entregar para guardar uma cópia.",
  ],
  tooLong: [
    "Your score is saved, but your answers are too long for the course site: some are kept only in this browser. Hand in gives a file with all of them.",
    "A sua nota está salva, mas as respostas são longas demais para o site do curso: algumas ficam só neste navegador. Entregar gera um arquivo com todas.",
  ],
  elsewhere: [
    "Your score is saved. Some answers were too long for the course site, and are only in the browser that you wrote them in.",
    "A sua nota está salva. Algumas respostas eram longas demais para o site do curso, e estão só no navegador em que você as escreveu.",
  ],
  noLesson: [
    "The lesson could not be loaded. Reload the page.",
    "Não foi possível carregar a lição. Recarregue a página.",
  ],
};

const frame = document.querySelector("iframe") as HTMLIFrameElement;
const lms = Lms.find();
/** Students may share a browser. */
const spareKey = `cradle.scorm.${lms?.get("core.student_id")}.${location.pathname}`;
let standing: keyof typeof WORDING | undefined = lms ? undefined : "noLms";

function tell(what: keyof typeof WORDING | undefined): void {
  const notice = document.querySelector("p") as HTMLElement;
  const text = (what && WORDING[what][Number(navigator.language.startsWith("pt"))]) ?? "";
  if (notice.textContent !== text) notice.textContent = text;
}

/** A browser may refuse storage to a frame. */
function inBrowser<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

async function open(): Promise<void> {
  const spare = inBrowser((storage) => storage.getItem(spareKey));
  const resumed = await resume(lms?.get("suspend_data") ?? "", spare).catch(() => undefined);
  if (resumed && !resumed.isWhole) standing = "elsewhere";
  const response = await fetch(LESSON);
  if (!response.ok) throw new Error(`${LESSON}: HTTP ${response.status}`);
  const scene = { lesson: await response.text(), lessonAddress: LESSON, lessonWork: resumed?.json };
  frame.src = `index.html?embed=1&keep=parent#share=${await pack(JSON.stringify(scene))}`;
  tell(standing);
}

let unsaved: { values: Record<string, string>; isWhole: boolean } | undefined;
let lastScore = "";
let pause: number | undefined;

function save(): void {
  clearTimeout(pause);
  if (!lms || !unsaved) return;
  const { values, isWhole } = unsaved;
  unsaved = undefined;
  if (!lms.save(values)) tell("refused");
  else tell(isWhole ? standing : "tooLong");
}

async function take({ work, score, isDone }: WorkReport): Promise<void> {
  const { data, isWhole } = await suspend(work);
  if (!isWhole) inBrowser((storage) => storage.setItem(spareKey, work));
  const done = score === undefined ? "completed" : "passed";
  const wasDone = lms?.get("core.lesson_status") === done;
  const values: Record<string, string> = {
    suspend_data: data,
    "core.exit": "suspend",
    "core.lesson_status": isDone || wasDone ? done : "incomplete",
    ...(score !== undefined && {
      "core.score.min": "0",
      "core.score.max": "100",
      "core.score.raw": String(Math.round(score * 100) / 100),
    }),
  };
  unsaved = { values, isWhole };
  clearTimeout(pause);
  pause = setTimeout(save, PAUSE_MILLISECONDS);
  if (lastScore !== `${score} ${isDone}`) save();
  lastScore = `${score} ${isDone}`;
}

let inTurn = Promise.resolve();
addEventListener("message", (event: MessageEvent<WorkReport>) => {
  if (event.source !== frame.contentWindow || event.origin !== location.origin || event.data?.type !== "work") return;
  inTurn = inTurn.then(() => take(event.data)).catch(() => tell("refused"));
});
// A browser may refuse the site's request once the page is going, so this is the last sure moment.
addEventListener("beforeunload", save);
addEventListener("pagehide", () => {
  save();
  lms?.finish();
});
open().catch(() => tell("noLesson"));
