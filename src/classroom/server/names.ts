// Tells apart names that would look the same on a projector or in a spreadsheet.

/** Spaces, and characters that draw nothing. The last is a blank Braille cell. */
const UNSEEN = /[\s\p{Default_Ignorable_Code_Point}\u2800]/gu;
/** Only the marks that Latin, Greek and Cyrillic use. In other scripts a mark may be a whole vowel. */
const ACCENTS = /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff]/g;

/** Each plain character, and those that pass for it: Cyrillic, Greek, Armenian, and Latin with a stroke. */
const LOOK_ALIKES = {
  a: "АаΑαɑ",
  b: "ВвЬьΒβ",
  c: "СсϹϲᴄ",
  d: "ԁĐđÐð",
  e: "ЕеΕ",
  g: "ɡց",
  h: "НнҺһΗհĦħ",
  j: "Јјϳȷ",
  k: "КкΚκ",
  l: "Ii1|ıІіӀӏΙιŁłǀ",
  m: "МмΜ",
  n: "Νηո",
  o: "0ОоΟοօØøᴏ",
  p: "РрΡρ",
  q: "Ԛԛ",
  s: "Ѕѕ",
  t: "ТтΤτ",
  u: "υս",
  v: "νѴѵᴠ",
  w: "Ԝԝᴡ",
  x: "ХхΧχ",
  y: "УуҮүΥγ",
  z: "Ζᴢ",
  "'": "‘’ʼʻ`′",
  "-": "‐‒–—−",
};

const PLAIN = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([plain, others]) => [...others].map((other) => [other, plain] as const)),
);

const plainLetters = (text: string): string =>
  text.replace(/[^a-hj-z]/gu, (letter) => PLAIN.get(letter) ?? letter.toLowerCase()).replaceAll("rn", "m");

/** What is left of a name at a glance. There are two, since a letter's two cases may pass for different letters. */
function shapesOf(name: string): string[] {
  const bare = name.normalize("NFKD").replace(UNSEEN, "").replace(ACCENTS, "");
  return [plainLetters(bare), plainLetters(bare.toUpperCase().toLowerCase())];
}

export const isVisible = (name: string): boolean => name.replace(UNSEEN, "") !== "";

/** Hands out names. One that looks like a name that is taken gets a number, so that no one can pass for another. */
export function namer(taken: readonly string[]): (wanted: string) => string {
  const shapes = new Set(taken.flatMap(shapesOf));
  return (wanted) => {
    let name = wanted;
    for (let number = 2; shapesOf(name).some((shape) => shapes.has(shape)); number++) name = `${wanted} (${number})`;
    for (const shape of shapesOf(name)) shapes.add(shape);
    return name;
  };
}
