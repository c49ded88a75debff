/** Statements that use what the language has gained of late. Today's browsers run them, so none is a type error. */
export const NEW_BUILT_INS = [
  "new Set([1]).intersection(new Set([1])).isSubsetOf(new Set([2]));",
  "Map.groupBy([1], (n) => n % 2).get(1)?.length;",
  "{ await using held = { async [Symbol.asyncDispose]() {} }; using stack = new DisposableStack(); }",
  "Iterator.from([1]).map((n) => n * 2).take(1).toArray();",
  "Promise.withResolvers<number>().resolve(await Promise.try(() => 1));",
  "(await Array.fromAsync([Promise.resolve(1)])).at(0)?.toFixed();",
  '"a".toWellFormed().match(/[\\p{L}--[a-z]]/v);',
  "new ArrayBuffer(1, { maxByteLength: 2 }).transfer().resize(2);",
  "Error.isError(new Float16Array([Math.f16round(1)]));",
  'for (const [key, value] of new URLSearchParams("a=1")) new Headers([[key, value]]).keys();',
  'for await (const chunk of new Blob(["a"]).stream()) chunk.length;',
  'new RegExp(RegExp.escape("a.b"));',
  'new Map<string, number[]>().getOrInsert("a", []).push(Math.sumPrecise([1, 2]));',
  'Uint8Array.fromHex("00").toBase64();',
  'Iterator.concat([1], [2]).toArray(); JSON.stringify(JSON.rawJSON("1"));',
  'new Intl.DurationFormat("en").format(Temporal.PlainDate.from("2020-01-01").until("2020-02-01"));',
];
