// The least that a class server could do, for `classroom.mjs` to compare with.
// It tells the board of each upload, and checks and stores nothing.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** @type {import("node:http").ServerResponse | undefined} */
let board;
/** @type {Map<string | undefined, { name: string, runCount: number }>} */
const rows = new Map();

const server = createServer(async (request, response) => {
  if (request.url?.endsWith("/events")) {
    board = response;
    response.write(":\n\n");
    return;
  }
  const { name, runs } = JSON.parse(await text(request));
  const token = request.headers.authorization;
  if (name) rows.set(token, { name, runCount: 0 });
  const row = rows.get(token);
  if (row && runs) {
    row.runCount++;
    board?.write(`data: ${JSON.stringify({ type: "row", row })}\n\n`);
  }
  response.end("{}");
});
server.listen(0, "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${port}/#/join/none #/board/none Press Ctrl+C`);
});
