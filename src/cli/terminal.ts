import pico from "picocolors";

/** Colour is for a terminal alone, and never against NO_COLOR. */
export function terminalPalette(): ReturnType<typeof pico.createColors> {
  const { NO_COLOR, TERM } = process.env;
  return pico.createColors(process.stdout.isTTY === true && !NO_COLOR && TERM !== "dumb");
}
