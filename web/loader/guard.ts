// Says why the page could not start. It is written into `index.html`, since any other file may be the missing one,
// and uses only what old browsers have.

type Reason = "disk" | "frame" | "browser" | "files";

const BROWSERS = "Chrome 108, Edge 108, Firefox 121, Safari 16.4";

const WORDING = {
  en: {
    title: "Cradle could not start",
    disk: "It was opened as a file, and browsers run it only from a web server. Publish this folder, or run “python3 -m http.server” in it and open http://localhost:8000.",
    frame:
      "The page around it forbids it to read its own files. Its author must add “allow-same-origin” to the frame's sandbox.",
    browser: `This browser is too old, or has WebAssembly turned off. Use one of these, or a later version: ${BROWSERS}.`,
    files:
      "One of its files could not be loaded. Check the connection, and reload. If that does not help, tell whoever publishes this site that the file below is missing or damaged.",
    reload: "Reload",
  },
  pt: {
    title: "O Cradle não conseguiu iniciar",
    disk: "Ele foi aberto como arquivo, e os navegadores só o executam a partir de um servidor web. Publique esta pasta, ou rode “python3 -m http.server” nela e abra http://localhost:8000.",
    frame:
      "A página em volta o proíbe de ler os próprios arquivos. O autor dela precisa acrescentar “allow-same-origin” ao sandbox do frame.",
    browser: `Este navegador é antigo demais, ou está com o WebAssembly desligado. Use um destes, ou uma versão mais nova: ${BROWSERS}.`,
    files:
      "Não foi possível carregar um dos seus arquivos. Verifique a conexão e recarregue a página. Se não resolver, avise quem publica este site de que o arquivo abaixo está faltando ou danificado.",
    reload: "Recarregar",
  },
};

let hasFailed = false;

function likelyReason(): Reason {
  if (location.protocol === "file:") return "disk";
  if (window.origin === "null") return "frame";
  // The last of what the page needs to have come to all browsers.
  const isRecent = "DecompressionStream" in window && CSS.supports("selector(:has(a))");
  return isRecent && typeof WebAssembly === "object" ? "files" : "browser";
}

function explain(detail: string): void {
  const box = document.getElementById("starting");
  if (!box) return;
  const asked = /[?&]locale=([^&]*)/.exec(location.search);
  const isPortuguese = /^pt/i.test(asked?.[1] ?? navigator.language);
  const say = isPortuguese ? WORDING.pt : WORDING.en;
  const add = (parent: HTMLElement, tag: string, text: string): HTMLElement =>
    parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  const reason = likelyReason();
  box.textContent = "";
  box.lang = isPortuguese ? "pt-BR" : "en";
  box.setAttribute("role", "alert");
  add(box, "h1", say.title);
  add(box, "p", say[reason]);
  if (reason === "files") {
    add(add(box, "p", ""), "code", detail);
    add(add(box, "p", ""), "button", say.reload).onclick = () => location.reload();
  }
}

/** Only the first failure is told: the others follow from it. */
function fail(detail: string): void {
  if (hasFailed) return;
  hasFailed = true;
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => explain(detail));
  else explain(detail);
}

/** A browser's extension may add scripts, and fail in them. */
function isOurs(address: string): boolean {
  return address.startsWith(new URL("app", document.baseURI).href);
}

function onError(event: Event): void {
  const { target } = event;
  if (target instanceof HTMLScriptElement && isOurs(target.src)) fail(target.src);
  if (target instanceof HTMLLinkElement && target.rel === "stylesheet" && isOurs(target.href)) fail(target.href);
  if (event instanceof ErrorEvent && isOurs(event.filename)) fail(`${event.filename}: ${event.message}`);
}

function leaveOnceStarted(): void {
  const watcher = new MutationObserver(() => {
    if (!document.querySelector(".app")) return;
    watcher.disconnect();
    if (!hasFailed) document.getElementById("starting")?.remove();
  });
  watcher.observe(document.documentElement, { childList: true, subtree: true });
}

addEventListener("error", onError, true);
addEventListener("cradle-failed", (event) => fail(String((event as CustomEvent).detail)));
// A browser without modules passes over the page's own script in silence.
if (location.protocol === "file:" || !("noModule" in HTMLScriptElement.prototype)) fail("");
leaveOnceStarted();

export {};
