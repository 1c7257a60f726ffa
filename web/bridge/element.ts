// `<cradle-lesson>`, for course pages. This is bundled alone, as `cradle-lesson.js`. See docs/lessons.md.

import type { Report } from "./embedding";
import { asCharacters, pack } from "./link";
import { fetchLesson } from "./reading";

const SITE = new URL("./", (document.currentScript as HTMLScriptElement).src);
const FIRST_HEIGHT = 640;
const MOST_HEIGHT = 1200;

/** Guessing an encoding is left to the frame, so that a file reads the same however it gets there. */
function sceneOf(file: Uint8Array): { lesson: string } | { lessonBytes: string } {
  const text = new TextDecoder().decode(file);
  const isUtf8 = !text.includes("\ufffd") && !text.includes("\0");
  return isUtf8 ? { lesson: text } : { lessonBytes: asCharacters(file) };
}

class CradleLesson extends HTMLElement {
  private readonly frame = document.createElement("iframe");
  private readonly nearness = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.load(),
    { rootMargin: "300px" },
  );

  connectedCallback(): void {
    this.frame.title = this.getAttribute("label") ?? "Cradle";
    this.frame.style.cssText = `display:block;width:100%;height:${FIRST_HEIGHT}px;border:0`;
    this.frame.allow = "clipboard-write";
    if (!this.shadowRoot) this.attachShadow({ mode: "open" }).append(this.frame);
    this.nearness.observe(this.frame);
    addEventListener("message", this.receive);
  }

  disconnectedCallback(): void {
    this.nearness.disconnect();
    removeEventListener("message", this.receive);
  }

  private async load(): Promise<void> {
    this.nearness.disconnect();
    const address = new URL("?embed=1", SITE);
    for (const name of ["lesson", "target", "panes", "theme", "locale"]) {
      const value = this.getAttribute(name);
      if (value) address.searchParams.set(name, value);
    }
    for (const name of ["readonly", "keep"]) {
      if (this.hasAttribute(name)) address.searchParams.set(name, "1");
    }
    const source = this.getAttribute("src");
    // Read from here, a file beside the course page needs no permission from its host.
    if (source) {
      const lessonAddress = new URL(source, document.baseURI).href;
      try {
        address.hash = `share=${await pack(JSON.stringify({ ...sceneOf(await fetchLesson(source)), lessonAddress }))}`;
      } catch {
        // The frame tries too, and says what is wrong.
        address.searchParams.set("lesson", lessonAddress);
      }
    }
    this.frame.src = address.href;
  }

  private readonly receive = (event: MessageEvent<Report & { cradle: number }>): void => {
    if (event.source !== this.frame.contentWindow || event.origin !== SITE.origin || event.data?.cradle !== 1) return;
    const report = event.data;
    if (report.type === "height") this.frame.style.height = `${Math.min(report.pixels, MOST_HEIGHT)}px`;
    if (report.type === "result") {
      const { lesson, exercise, passed, checks, failed, hints, sawSolution } = report;
      const detail = { lesson, exercise, passed, checks, failed, hints, sawSolution };
      this.dispatchEvent(new CustomEvent("cradle-result", { detail, bubbles: true }));
    }
  };
}

if (!customElements.get("cradle-lesson")) customElements.define("cradle-lesson", CradleLesson);
