// Notices a keyboard on the screen, so that the style sheet can give what room is left to the field being typed in.

/** A keyboard takes more of the height than a browser's own bars do. */
const MOST_SHARE_LEFT = 0.78;
/** Below this, there is room for one pane and no more. */
const CRAMPED_PIXELS = 600;

const mayHaveKeyboard = matchMedia("(pointer: coarse), (max-width: 40rem)");

export function watchKeyboard(): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const root = document.documentElement;
  const tallestByWidth = new Map<number, number>();
  const update = (): void => {
    const height = viewport.height * viewport.scale;
    const tallest = Math.max(height, tallestByWidth.get(innerWidth) ?? 0);
    tallestByWidth.set(innerWidth, tallest);
    const isTyping = document.activeElement?.matches(".app :is(input[type=text], .cm-content):not(dialog *)");
    if (isTyping && mayHaveKeyboard.matches && height < MOST_SHARE_LEFT * tallest) {
      root.dataset.keyboard = height < CRAMPED_PIXELS ? "cramped" : "roomy";
      // Safari lays the keyboard over the page, and scrolls that, where other browsers make the page shorter.
      root.style.setProperty("--seen-height", `${height}px`);
      root.style.setProperty("--seen-top", `${viewport.offsetTop}px`);
    } else {
      delete root.dataset.keyboard;
    }
  };
  viewport.addEventListener("resize", update);
  viewport.addEventListener("scroll", update);
  addEventListener("focusin", ({ target }) => target instanceof HTMLButtonElement || update());
  update();
}

export function putKeyboardAway(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  delete document.documentElement.dataset.keyboard;
}
