// Reads the TypeScript Playground's links. lz-string's own reader has no limit, and a link of 100 kB
// can unpack to a gigabyte, so this one counts as it goes. The tests hold it against that library.

import { type Files, limitRefusal } from "../workspace/files.ts";
import { LIMITS } from "../workspace/limits.ts";
import { damaged, incomplete, overLimit } from "./refusal.ts";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-$";
const [NARROW_CHARACTER, WIDE_CHARACTER, END] = [0, 1, 2];

/** Each letter holds six bits, the highest first. A number is read from its lowest bit. */
function bitReader(data: string): (width: number) => number {
  let at = 0;
  return (width) => {
    let value = 0;
    for (let bit = 0; bit < width; bit++, at++) {
      const letter = data[Math.floor(at / 6)];
      if (letter === undefined) throw incomplete("link");
      if (!ALPHABET.includes(letter)) throw damaged("link");
      value |= ((ALPHABET.indexOf(letter) >> (5 - (at % 6))) & 1) << bit;
    }
    return value;
  };
}

function unpack(data: string): string {
  const read = bitReader(data);
  // The first three codes are the commands above.
  const words = ["", "", ""];
  let [text, previous] = ["", ""];
  while (text.length <= LIMITS.fileBytes) {
    let code = read(previous === "" ? 2 : 32 - Math.clz32(words.length));
    if (code === END) break;
    if (code === NARROW_CHARACTER || code === WIDE_CHARACTER) {
      code = words.push(String.fromCharCode(read(code === WIDE_CHARACTER ? 16 : 8))) - 1;
    }
    if (code > words.length || (code === words.length && previous === "")) throw damaged("link");
    const word = words[code] ?? previous + previous[0];
    if (previous !== "") words.push(previous + word[0]);
    text += word;
    previous = word;
  }
  return text;
}

/** The workspace for what follows `#code/`. `query` is the link's own, which may say that it is JavaScript. */
export function readPlaygroundLink(payload: string, query = ""): Files {
  const text = unpack(payload.replace(/%2B|%20| /gi, "+").replace(/%24/g, "$"));
  const name = /\b(filetype=js|useJavaScript=true)\b/.test(query) ? "main.js" : "main.ts";
  const files = { [name]: text.replace(/\r\n?/g, "\n") };
  const refusal = limitRefusal({ [name]: text });
  if (refusal) throw overLimit("link", refusal);
  return files;
}
