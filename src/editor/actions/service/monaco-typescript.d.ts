// Monaco ships its checker, and the TypeScript inside it, without declarations. These are the parts that we use.

declare module "monaco-editor/languages/features/typescript/tsWorker" {
  import type { Diagnostic, LanguageService } from "monaco-editor/languages/features/typescript/lib/typescriptServices";

  interface Model {
    uri: { path: string; toString(skipEncoding?: boolean): string };
    version: number;
    getValue(): string;
  }

  export interface WorkerContext {
    getMirrorModels(): Model[];
  }

  export interface WorkerSettings {
    compilerOptions: object;
    extraLibs: Record<string, { content: string; version: number }>;
  }

  export class TypeScriptWorker {
    constructor(context: WorkerContext, settings: WorkerSettings);
    protected _languageService: LanguageService;
    protected _getModel(fileName: string): Model | null;
    getCurrentDirectory(): string;
    getScriptFileNames(): string[];
    getScriptKind(fileName: string): number;
    getSyntacticDiagnostics(file: string): Promise<Diagnostic[]>;
    getSemanticDiagnostics(file: string): Promise<Diagnostic[]>;
  }
}

declare module "monaco-editor/internal/common/initialize" {
  import type { WorkerContext, WorkerSettings } from "monaco-editor/languages/features/typescript/tsWorker";

  export function initialize(create: (context: WorkerContext, settings: WorkerSettings) => object): void;
}

declare module "monaco-editor/languages/features/typescript/lib/typescriptServices" {
  export interface Node {
    kind: number;
    pos: number;
    end: number;
    parent: Node;
    modifiers?: Node[];
    getStart(): number;
    getText(): string;
    getSourceFile(): SourceFile;
    forEachChild(visit: (child: Node) => void): void;
  }

  type List<T> = T[] & { pos: number; end: number };
  /** The tag keeps two nodes of the same shape apart. It exists only in the types. */
  type Syntax<Tag, Parts = object> = Node & Parts & { tag: Tag };

  export type SourceFile = Syntax<
    "file",
    {
      fileName: string;
      text: string;
      statements: Node[];
      /** It is `true`, and not a node, if the file has no `import` or `export`. */
      externalModuleIndicator?: Node | true;
      commonJsModuleIndicator?: Node;
      symbol?: NameSymbol;
    }
  >;
  export type Identifier = Syntax<"identifier", { text: string }>;
  export type StringLiteral = Syntax<"string", { text: string }>;
  export type Call = Syntax<"call", { expression: Node; arguments?: Node[]; typeArguments?: Node[] }>;
  export type PropertyAccess = Syntax<"access", { expression: Node; name: Identifier }>;
  export type ClassOrInterface = Syntax<
    "class",
    { name?: Identifier; members: List<Node>; typeParameters?: { name: Identifier }[] }
  >;
  export type ImportClause = Syntax<"clause", { name?: Identifier; namedBindings?: Node; isTypeOnly: boolean }>;
  type Variable = Syntax<"variable", { name: Node; type?: Node; initializer?: Node }>;
  /** One name between braces, in an import or in a destructuring. */
  export type Element = Syntax<"element", { name: Node; propertyName?: Node }>;
  export type Braces = Syntax<"braces", { elements: Element[] }>;

  export interface NameSymbol {
    name: string;
    flags: number;
    declarations?: Node[];
    exports?: Map<string, NameSymbol>;
  }

  export interface Type {
    flags: number;
    symbol?: NameSymbol;
    typeArguments?: Type[];
    getConstructSignatures(): unknown[];
  }

  export interface Checker {
    resolveName(name: string, at: Node | undefined, meaning: number, excludeGlobals: boolean): NameSymbol | undefined;
    getSymbolAtLocation(node: Node): NameSymbol | undefined;
    getAliasedSymbol(alias: NameSymbol): NameSymbol;
    getExportsAndPropertiesOfModule(module: NameSymbol): NameSymbol[];
    getTypeAtLocation(node: Node): Type;
    getTypeOfSymbol(symbol: NameSymbol): Type;
    getDeclaredTypeOfSymbol(symbol: NameSymbol): Type;
    getContextualType(node: Node): Type | undefined;
    getPropertyOfType(type: Type, name: string): NameSymbol | undefined;
    getApparentType(type: Type): Type;
    getNonNullableType(type: Type): Type;
    getBaseTypeOfLiteralType(type: Type): Type;
    getWidenedType(type: Type): Type;
    typeToString(type: Type, at: undefined, flags: number): string;
  }

  export interface Program {
    getTypeChecker(): Checker;
    getSourceFile(fileName: string): SourceFile | undefined;
    getCompilerOptions(): { verbatimModuleSyntax?: boolean };
  }

  interface TextSpan {
    start: number;
    length: number;
  }

  export interface Diagnostic extends TextSpan {
    code: number;
    messageText: string;
  }

  export interface FileChanges {
    fileName: string;
    textChanges: { span: TextSpan; newText: string }[];
  }

  export interface RenameLocation {
    fileName: string;
    textSpan: TextSpan;
    prefixText?: string;
    suffixText?: string;
  }

  type TextRange = { pos: number; end: number };

  export interface LanguageService {
    getProgram(): Program;
    getSemanticDiagnostics(file: string): Diagnostic[];
    getCodeFixesAtPosition(
      file: string,
      start: number,
      end: number,
      codes: number[],
      format: object,
      preferences: object,
    ): { fixName: string; description: string; changes: FileChanges[] }[];
    getApplicableRefactors(
      file: string,
      range: TextRange,
      preferences: object,
      trigger: "invoked",
      kind: string,
    ): { name: string; actions: { name: string; description: string; kind: string; notApplicableReason?: string }[] }[];
    getEditsForRefactor(
      file: string,
      format: object,
      range: TextRange,
      refactor: string,
      action: string,
      preferences: object,
    ): { edits: FileChanges[]; renameLocation?: number } | undefined;
    getRenameInfo(
      file: string,
      at: number,
      preferences: object,
    ): { canRename: true; triggerSpan: TextSpan } | { canRename: false; localizedErrorMessage: string };
    findRenameLocations(
      file: string,
      at: number,
      inStrings: boolean,
      inComments: boolean,
      preferences: object,
    ): RenameLocation[] | undefined;
    getEditsForFileRename(from: string, to: string, format: object, preferences: object): FileChanges[];
  }

  type Is<T extends Node> = (node: Node) => node is T;
  type Flags<Name extends string> = Record<Name, number>;

  export const typescript: {
    SyntaxKind: Flags<
      | "DefaultKeyword"
      | "EqualsToken"
      | "ExclamationToken"
      | "ExportKeyword"
      | "FirstReservedWord"
      | "ImplementsKeyword"
      | "LastFutureReservedWord"
      | "ThisKeyword"
    >;
    SymbolFlags: Flags<"Alias" | "Class" | "ClassMember" | "Function" | "Namespace" | "Type" | "Value">;
    TypeFlags: Flags<"Any" | "Never" | "Null" | "Undefined" | "Unknown" | "Void">;
    TypeFormatFlags: Flags<"NoTruncation">;
    getDefaultFormatCodeSettings(newLine: string): object;
    getTouchingPropertyName(file: SourceFile, at: number): Node;
    getNameOfDeclaration(node: Node): Node | undefined;
    getThisContainer(node: Node, includeArrows: false, includeComputedNames: false): Node;
    findAncestor<T extends Node>(node: Node, test: Is<T>): T | undefined;
    stringToToken(text: string): number | undefined;
    isStatic(node: Node): boolean;
    isImportCall(node: Node): boolean;
    isPartOfTypeNode(node: Node): boolean;
    isAwaitExpression(node: Node): boolean;
    isConstructorDeclaration(node: Node): boolean;
    isExpressionStatement(node: Node): boolean;
    isIfStatement(node: Node): boolean;
    isInterfaceDeclaration(node: Node): boolean;
    isLiteralTypeNode(node: Node): boolean;
    isNewExpression(node: Node): boolean;
    isParenthesizedExpression(node: Node): boolean;
    isPrologueDirective(node: Node): boolean;
    isPropertyDeclaration(node: Node): boolean;
    isShorthandPropertyAssignment(node: Node): boolean;
    isImportTypeNode(node: Node): boolean;
    isExportDeclaration(node: Node): boolean;
    isExternalModuleReference(node: Node): boolean;
    isSourceFile: Is<SourceFile>;
    isIdentifier: Is<Identifier>;
    isPrivateIdentifier: Is<Identifier>;
    isStringLiteralLike: Is<StringLiteral>;
    isCallExpression: Is<Call>;
    isCallOrNewExpression: Is<Call>;
    isPropertyAccessExpression: Is<PropertyAccess>;
    isClassLike: Is<ClassOrInterface>;
    isNamedImports: Is<Braces>;
    isObjectBindingPattern: Is<Braces>;
    isVariableDeclaration: Is<Variable>;
    isVariableStatement: Is<Syntax<"variables", { declarationList: { declarations: Variable[] } }>>;
    isImportDeclaration: Is<Syntax<"import", { moduleSpecifier: Node; importClause?: ImportClause }>>;
    isBinaryExpression: Is<Syntax<"binary", { left: Node; operatorToken: Node; right: Node }>>;
    isPrefixUnaryExpression: Is<Syntax<"prefix", { operator: number }>>;
    isSpreadElement: Is<Syntax<"spread", { expression: Node }>>;
    isHeritageClause: Is<Syntax<"heritage", { token: number }>>;
  };
}
