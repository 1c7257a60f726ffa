// Starts the WebAssembly, and tells `guard.ts` if that fails.

import start from "bindings";

start().catch((error: unknown) => {
  const address = new URL("main_bg.wasm", import.meta.url);
  const detail = String(error).includes(address.href) ? String(error) : `${address}: ${error}`;
  dispatchEvent(new CustomEvent("cradle-failed", { detail }));
});
