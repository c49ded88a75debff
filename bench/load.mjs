// A cold visit: the bytes and the time until a chapter's text shows, and until the sandbox's first verdict.
import { BUDGETS, BYTES_PER_MS, serveOverSlowLine } from "../scripts/cold-visit.mjs";
import { heading, line, ratio, report } from "./figures.mjs";
import { startBrowser } from "./session.mjs";

const VISITS = 5;

const site = await serveOverSlowLine();
const { browser, newPage } = await startBrowser();

heading("A cold visit at 10 Mbit/s, with gzip");
const text = await site.visitText(await newPage());
line(
  "Loaded before the largest chapter's text shows",
  `${(text.bytes / 1000).toFixed(1)} kB`,
  `target: at most ${BUDGETS.text / 1000}`,
);
line("  which shows after", `${text.ms.toFixed(0)} ms`);

const visits = [];
while (visits.length < VISITS) visits.push(await site.visitVerdict(await newPage()));
const bytes = Math.max(...visits.map((each) => each.bytes));
line("Loaded before the first verdict", `${(bytes / 1e6).toFixed(2)} MB`, `target: at most ${BUDGETS.verdict / 1e6}`);
line(
  "Visits that asked for the type checker before it",
  `${visits.filter(({ files }) => Object.keys(files).some((path) => path.includes("ts.worker"))).length} of ${VISITS}`,
);
const verdict = report(
  "The first verdict",
  visits.map(({ ms }) => ms),
);
line("Those bytes alone", `${(bytes / BYTES_PER_MS).toFixed(0)} ms`);
ratio("The first verdict, against those bytes", verdict / (bytes / BYTES_PER_MS), "at most 1.4");
await browser.close();
site.close();
