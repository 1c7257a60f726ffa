// After a panic the Rust side cannot be trusted, so this alone offers the user's text and a restart.

import { openTexts } from "./editor";

const WORDING = {
  en: {
    title: "Cradle has crashed",
    advice: "This is Cradle's fault, not yours. Your source is below: copy it if you wish, then restart.",
    source: "Your source",
    restart: "Restart Cradle",
  },
  pt: {
    title: "O Cradle travou",
    advice: "A falha é do Cradle, não sua. Seu código-fonte está abaixo: copie-o se quiser e reinicie.",
    source: "Seu código-fonte",
    restart: "Reiniciar o Cradle",
  },
};

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

export function showCrash(message: string): void {
  if (document.querySelector(".crash")) return;
  const say = WORDING[document.documentElement.lang.startsWith("pt") ? "pt" : "en"];
  // The saved program may be what crashes, so the restart opens an empty one.
  const restart = (): void => {
    const address = new URL(location.href);
    address.searchParams.delete("lesson");
    address.searchParams.set("code", "");
    address.hash = "";
    location.assign(address);
  };
  const dialog = make("dialog", { className: "crash", ariaLabel: say.title });
  dialog.append(
    make("h2", { textContent: say.title }),
    make("p", { textContent: say.advice }),
    ...openTexts().map((value) => make("textarea", { value, rows: 10, readOnly: true, ariaLabel: say.source })),
    make("p", { className: "note", textContent: message }),
    make("button", { className: "primary", textContent: say.restart, onclick: restart }),
  );
  document.body.append(dialog);
  dialog.showModal();
}

/** A trap, such as running out of memory or stack, raises no panic. */
export function watchForCrashes(): void {
  const check = (error: unknown): void => {
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) showCrash(String(error));
  };
  addEventListener("error", (event) => check(event.error));
  addEventListener("unhandledrejection", (event) => check(event.reason));
}
