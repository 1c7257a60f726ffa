// Reads what comes from outside. A failure is thrown as a word, which the page puts in the user's locale.

export const MOST_BYTES = 1024 * 1024;

/** Stops at the limit, so that a small link cannot unpack into a huge one. */
export async function readLimited(stream: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const [reader, bytes] = [stream.getReader(), new Uint8Array(MOST_BYTES)];
  let length = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    if (length + piece.value.length > MOST_BYTES) {
      await reader.cancel();
      throw "large";
    }
    bytes.set(piece.value, length);
    length += piece.value.length;
  }
  return bytes.subarray(0, length);
}

export async function fetchLesson(address: string): Promise<Uint8Array> {
  let url: URL;
  try {
    url = new URL(address, document.baseURI);
  } catch {
    throw "address";
  }
  if (!/^https?:$/.test(url.protocol)) throw "address";
  // The host is asked each time, since the author may have edited the lesson.
  const get = (from: URL): Promise<Response> => fetch(from, { referrerPolicy: "no-referrer", cache: "no-cache" });
  let response = await get(url);
  if (response.status === 404 && url.pathname.endsWith(".md")) {
    // IIS says this of every `.md` file, so a lesson may have a twin under a name that it serves.
    url.pathname += ".txt";
    response = await get(url).catch(() => response);
  }
  if (!response.ok || !response.body) throw String(response.status);
  return readLimited(response.body);
}

export async function fetchOwnFile(path: string): Promise<Uint8Array> {
  const response = await fetch(path);
  if (!response.ok) throw String(response.status);
  return new Uint8Array(await response.arrayBuffer());
}
