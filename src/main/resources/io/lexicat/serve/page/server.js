/** Calls the server. The token stays in this tab, and out of the address. */

/** The server wants a token, or another. */
export class Locked extends Error {}

/** @param {string} token */
export function useToken(token) {
  sessionStorage.setItem("token", encodeURI(token.trim()));
}

/**
 * Throws an error with the server's own words for any reply that is no success.
 * @param {string} path
 * @param {string} [body] makes it a POST
 */
export async function call(path, body) {
  const token = sessionStorage.getItem("token");
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  const reply = await fetch(
    path,
    body === undefined ? {} : { method: "POST", headers, body },
  ).catch(() => {
    throw new Error("the server does not answer; is lexicat serve still running?");
  });
  if (reply.status === 401) {
    throw new Locked(token ? "the token is wrong" : "");
  }
  if (!reply.ok) {
    throw new Error((await reply.text()).trim());
  }
  return reply;
}
