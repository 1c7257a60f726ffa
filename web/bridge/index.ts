// What the Rust side calls, through the global `cradleBridge`. See web/src/bridge.rs.

import { setTheme } from "./browser";
import { watchForCrashes } from "./crash";
import { reportHeight } from "./embedding";
import { watchKeyboard } from "./keyboard";

export {
  askToKeepStorage,
  copy,
  reportResizing,
  revealMarked,
  setTheme,
  shortDateTime,
  yieldToBrowser,
} from "./browser";
export { paint } from "./canvas";
export { showCrash } from "./crash";
export { commandTree, drawMarkdown, drawTree, markTree, shareOut } from "./deferred";
export { Editor, insertText, replaceProgram } from "./editor";
export { reportResult, reportWork } from "./embedding";
export { acceptFiles, chooseFiles, download } from "./files";
export { putKeyboardAway } from "./keyboard";
export { pack, unpack } from "./link";
export { fetchLesson, fetchOwnFile } from "./reading";
export { makeResizer } from "./resizer";

setTheme(undefined);
watchForCrashes();
reportHeight();
watchKeyboard();

// Only a finished site has a manifest. While developing, a cache would hide each change.
if (document.querySelector("link[rel=manifest]") && window.parent === window) {
  addEventListener("load", () => navigator.serviceWorker?.register("offline.js").catch(() => {}));
}
