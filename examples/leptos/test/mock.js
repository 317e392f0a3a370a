// Stands in for the app's server, on loopback: `node mock.js FOLDER` serves the built page and two
// endpoints, and prints its URL.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

/** @type {Record<string, string>} */
const FILES = { "/index.html": "text/html", "/signup.js": "text/javascript", "/signup_bg.wasm": "application/wasm" };

/** @typedef {{ pointer: string, detail: string, key: string, params?: object }} Entry */

/**
 * What only a server can know, as `ProblemDetails::with_params` writes it.
 * @param {{ email: string, password: string, budget: number | null }} signup
 * @returns {Entry[]}
 */
function refusals({ email, password, budget }) {
  return [
    email === "taken@example.com" && { pointer: "#/email", detail: "Email is in use.", key: "taken" },
    password === "password" && { pointer: "#/password", detail: "This password is on a list of leaked ones.", key: "leaked" },
    (budget ?? 0) > 15000 && { pointer: "#/budget", detail: "Too much for a new account.", key: "max", params: { max: 15000 } },
  ].filter((entry) => entry !== false);
}

/**
 * @param {import("node:http").IncomingMessage} request
 * @returns {Promise<[status: number, type: string, body: string | Buffer]>}
 */
async function answer(request) {
  const { pathname, searchParams } = new URL(request.url ?? "/", "http://127.0.0.1");
  const file = pathname === "/" ? "/index.html" : pathname;
  if (file in FILES) return [200, FILES[file], await readFile(process.argv[2] + file)];
  if (pathname === "/api/available") return [200, "application/json", String(searchParams.get("username") !== "admin")];
  if (pathname !== "/api/signup") return [404, "text/plain", "Not found"];

  const errors = refusals(await json(request));
  const problem = { type: "about:blank", title: "Some of the information is not valid", status: 422, errors };
  return errors.length ? [422, "application/problem+json", JSON.stringify(problem)] : [201, "application/json", "{}"];
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(request).catch((error) => [500, "text/plain", String(error)]);
  response.writeHead(status, { "content-type": type }).end(body);
});
server.listen(Number(process.env.PORT ?? 0), "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
