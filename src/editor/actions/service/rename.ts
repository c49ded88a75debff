// Renames something wherever it is used, unless the new name would change what the code means.

import type { Edit, Outcome, Refused, Stretch } from "../change.ts";
import { isCommonJs } from "./imports.ts";
import type { Project } from "./project.ts";
import { isReference, isReserved, type Node, nodesIn, type RenameLocation, ts, usesOf } from "./syntax.ts";

const refused = (reason: string): Refused => ({ is: "refused", reason });

interface Site extends Stretch {
  node: Node;
  location: Pick<RenameLocation, "prefixText" | "suffixText">;
}

type Found = { is: "name"; name: Stretch; paths: string[]; sites: Site[] };

/** As `add` is in `module.exports = { add }`, and at the end of `exports.add = add`. */
function isInExports(name: Node): boolean {
  const { parent } = name;
  if (ts.isBinaryExpression(parent))
    return parent.left.getText().replace("module.", "") === `exports.${name.getText()}`;
  return ts.isShorthandPropertyAssignment(parent) && /^module\.exports\s*=/.test(parent.parent.parent.getText());
}

function find(project: Project, { path, start }: Stretch): Found | Refused {
  const { service, checker } = project;
  const source = project.source(path);
  const node = ts.getTouchingPropertyName(source, start);
  if (!ts.isIdentifier(node) && !ts.isPrivateIdentifier(node)) return refused("Put the cursor on a name to rename it.");
  const symbol = checker.getSymbolAtLocation(node);
  const declarations = (symbol && project.original(symbol).declarations) ?? [];
  if (!symbol || declarations.length === 0) return refused(`${node.getText()} is not declared yet.`);

  // Asked to keep names apart, TypeScript would rename an export in one file only, as `import { add as sum }`.
  // That is just what is wanted for a field or a local variable in `{ amount }`.
  const isTopLevel = (each: Node): boolean =>
    ts.isSourceFile(ts.isVariableDeclaration(each) ? each.parent.parent.parent : (each.parent ?? each));
  const preferences = { providePrefixAndSuffixTextForRename: !declarations.some(isTopLevel) };
  // From a use of something that was required, the search starts at its declaration.
  const declared = declarations.map(ts.getNameOfDeclaration).find((each) => each?.getText() === node.text);
  const origin = (isCommonJs(project, path) && declarations.some(isTopLevel) && declared) || node;
  const { fileName } = origin.getSourceFile();
  const locations = service.findRenameLocations(fileName, origin.getStart(), false, false, preferences) ?? [];
  const sites = locations.flatMap((location): Site[] => {
    const [file, { start: from, length }] = [project.pathOf(location.fileName), location.textSpan];
    if (!file) return [];
    const named = ts.getTouchingPropertyName(project.source(file), from);
    return [{ path: file, start: from, end: from + length, node: named, location }];
  });
  if (sites.length === 0 || sites.length < locations.length)
    return refused(`${node.getText()} is a name from a library or from the language, so it cannot be renamed.`);
  if (sites.some((site) => isInExports(site.node))) sites.push(...requirersOf(project, node.text, sites));
  const name = { path, start: node.getStart(), end: node.end };
  return { is: "name", name, paths: [...new Set(sites.map((site) => site.path))], sites };
}

/** Where other files use a name that CommonJS exports. TypeScript's own search does not get there. */
function requirersOf(project: Project, name: string, sites: readonly Site[]): Site[] {
  const isSite = (node: Node | undefined): boolean => sites.some((site) => site.node === node);
  return [...project.sources].flatMap(([path, source]) =>
    nodesIn(source, ts.isIdentifier)
      .filter((node) => {
        const symbol = node.text === name && !isSite(node) && project.checker.getSymbolAtLocation(node);
        return symbol && project.original(symbol).declarations?.map(ts.getNameOfDeclaration).some(isSite);
      })
      .map((node) => ({ path, start: node.getStart(), end: node.end, node, location: {} })),
  );
}

export function nameAt(project: Project, at: Stretch): Omit<Found, "sites"> | Refused {
  const found = find(project, at);
  return found.is === "refused" ? found : { is: "name", name: found.name, paths: found.paths };
}

export function rename(project: Project, at: Stretch, typed: string): Outcome {
  const found = find(project, at);
  if (found.is === "refused") return found;
  const old = project.source(at.path).text.slice(found.name.start, found.name.end);
  const name = old.startsWith("#") && !typed.startsWith("#") ? `#${typed}` : typed;
  if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(old.startsWith("#") ? name.slice(1) : name))
    return refused(`"${typed}" is not a name. Use letters and digits, with no spaces, and start with a letter.`);
  if (name === old) return { is: "change", change: { edits: [] } };
  const reason = found.sites.map((site) => clash(project, site, name, found.sites)).find(Boolean);
  if (reason) return refused(reason);

  const edits = found.sites.map(({ path, start, end, node, location }): Edit => {
    const { prefixText, suffixText = "" } = location;
    // In `{ total }` the key stays, unless the object is the file's exports.
    const isKey = ts.isShorthandPropertyAssignment(node.parent) && !suffixText;
    const keepsKey = isKey && !isInExports(node);
    return { path, start, end, text: (prefixText ?? (keepsKey ? `${old}: ` : "")) + name + suffixText };
  });
  return { is: "change", change: { edits } };
}

/** Why one of the places cannot take the name, if it cannot. */
function clash(project: Project, { node, path, location }: Site, name: string, sites: Site[]): string | undefined {
  const { checker } = project;
  const { parent } = node;
  const taken = `There is already something named ${name} in ${path}.`;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return checker.getPropertyOfType(checker.getTypeAtLocation(parent.expression), name) && taken;

  const owner = ts.isConstructorDeclaration(parent.parent) && parent.modifiers ? parent.parent.parent : parent.parent;
  const isMember = !ts.isIdentifier(node) || !isReference(node);
  if (isMember && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner))) {
    const type = checker.getTypeAtLocation(owner);
    const holder = ts.isStatic(parent) && type.symbol ? checker.getTypeOfSymbol(type.symbol) : type;
    if (name === "constructor" || checker.getPropertyOfType(holder, name)) return taken;
  }

  // What is left is a variable, a function or a class, if its old name is in scope at this place.
  const variable = location.suffixText ? undefined : project.lookUp(node.getText(), node);
  const isSite = (each: Node | undefined): boolean => sites.some((site) => site.node === each);
  const declaration = variable?.declarations?.find((each) => isSite(ts.getNameOfDeclaration(each)));
  if (!declaration) return undefined;
  if (isReserved(name)) return `"${name}" is a word of the language, so it cannot be a name.`;
  if (ts.getNameOfDeclaration(declaration) !== node) {
    // This use would mean the other thing if that is declared nearer to it.
    const other = project.lookUp(name, node);
    return other && other !== project.lookUp(name, declaration) ? taken : undefined;
  }
  const other = project.lookUp(name, node);
  if (!other) return undefined;
  const isCaptured = usesOf(name, node.getSourceFile()).some(
    (use) => project.lookUp(name, use) === other && project.lookUp(node.getText(), use) === variable,
  );
  const isBeside = nodesIn(node.getSourceFile(), ts.isIdentifier).some(
    (each) => other.declarations?.includes(each.parent) && project.lookUp(node.getText(), each) === variable,
  );
  return isCaptured || isBeside ? taken : undefined;
}
