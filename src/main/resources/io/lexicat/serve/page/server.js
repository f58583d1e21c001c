/** Calls the server. The token stays in this tab, and out of the address. */

/** While a reply is awaited, the server is asked at this interval whether it still lives. */
const PULSE = 5000;

const SILENT = "the server does not answer; is lexicat serve still running?";

/** The server wants a token, or another. */
export class Locked extends Error {}

/** @param {string} token */
export function useToken(token) {
  sessionStorage.setItem("token", encodeURI(token.trim()));
}

/**
 * Throws an error with the server's own words for any reply that is no success.
 * @param {string} path
 * @param {Blob | string} [body] makes it a POST
 * @param {AbortSignal} [signal] cancels it
 */
export async function call(path, body, signal) {
  const token = sessionStorage.getItem("token");
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  const frozen = new AbortController();
  const pulse = setInterval(
    () => fetch("health", { signal: AbortSignal.timeout(2 * PULSE) }).catch(() => frozen.abort()),
    PULSE,
  );
  const reply = await fetch(path, {
    signal: AbortSignal.any(signal ? [signal, frozen.signal] : [frozen.signal]),
    ...(body === undefined ? {} : { method: "POST", headers, body }),
  })
    .catch(() => {
      throw new Error(SILENT);
    })
    .finally(() => clearInterval(pulse));
  if (reply.status === 401) {
    throw new Locked(token ? "the token is wrong" : "");
  }
  if (!reply.ok) {
    throw new Error((await reply.text()).trim());
  }
  return reply;
}
