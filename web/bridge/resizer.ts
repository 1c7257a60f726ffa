// The handle between two panes, which trades width between them.

const LEAST_PIXELS = 110;
const KEY_PIXELS: Record<string, number> = { ArrowLeft: -24, ArrowRight: 24 };

export function makeResizer(handle: HTMLElement): void {
  const moveBy = (pixels: number): void => {
    const [left, right] = [handle.previousElementSibling, handle.nextElementSibling];
    if (!(left instanceof HTMLElement && right instanceof HTMLElement)) return;
    const width = left.offsetWidth + right.offsetWidth;
    if (left.matches(".folded, :has(.folded)") || right.matches(".folded") || width < 2 * LEAST_PIXELS) return;
    const weight = Number(getComputedStyle(left).flexGrow) + Number(getComputedStyle(right).flexGrow);
    const share = Math.min(Math.max(left.offsetWidth + pixels, LEAST_PIXELS), width - LEAST_PIXELS) / width;
    left.style.setProperty("--chosen-weight", String(weight * share));
    right.style.setProperty("--chosen-weight", String(weight * (1 - share)));
    handle.ariaValueNow = String(Math.round(100 * share));
  };
  handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointermove", (event) => {
    const { left, width } = handle.getBoundingClientRect();
    if (handle.hasPointerCapture(event.pointerId)) moveBy(event.clientX - left - width / 2);
  });
  handle.addEventListener("keydown", (event) => {
    const pixels = KEY_PIXELS[event.key];
    if (pixels) moveBy(pixels);
  });
}
