/** The script that wasm-bindgen writes. */
declare module "bindings" {
  export default function start(): Promise<unknown>;
}
