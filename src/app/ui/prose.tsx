import { type ComponentChildren, h, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Prose as Tree } from "../../chapters/chapter.ts";

/** A step's text as elements. No HTML is ever parsed and no image is loaded, so any chapter is safe to show. */
export function Prose({ text }: { text: Tree }): JSX.Element {
  return <div class="prose">{useMemo(() => elementsOf(text), [text])}</div>;
}

function elementsOf(tree: Tree): ComponentChildren {
  return tree.map((node) => {
    if (typeof node === "string") return withEntities(node);
    const [tag, content, attributes = null] = node;
    return h(tag, attributes, typeof content === "string" ? content : elementsOf(content));
  });
}

function withEntities(text: string): string {
  return text.replace(
    /&#?\w+;/g,
    (entity) => new DOMParser().parseFromString(entity, "text/html").body.textContent ?? entity,
  );
}
