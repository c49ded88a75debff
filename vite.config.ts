// Builds the site into dist/. Each plugin of our own is a file in scripts/vite/.
// `scripts/build-package.mjs` builds lib/.
import preact from "@preact/preset-vite";
import { defineConfig } from "vite";
import { builtInTypes } from "./scripts/built-in-types.mjs";
import { specTypes } from "./scripts/spec-types.mjs";
import { compilerWasm } from "./scripts/vite/compiler-wasm.ts";
import { course } from "./scripts/vite/course.ts";
import { listDownloads } from "./scripts/vite/downloads.ts";
import { kits } from "./scripts/vite/kits.ts";
import { leanMonaco } from "./scripts/vite/lean-monaco.ts";
import { makeLibraryTypes } from "./scripts/vite/library-types.ts";
import { offline } from "./scripts/vite/offline.ts";
import { makeProjectKit } from "./scripts/vite/project-kit.ts";
import { makeRunnerScript } from "./scripts/vite/runner-script.ts";
import { virtualModule } from "./scripts/vite/virtual-module.ts";

export default defineConfig({
  // Relative addresses let the site work from any folder of any host.
  base: "./",
  plugins: [
    preact(),
    virtualModule("runner-script", makeRunnerScript),
    virtualModule("library-types", makeLibraryTypes),
    course(),
    leanMonaco(),
    compilerWasm(),
    virtualModule("project-kit", makeProjectKit),
    virtualModule("spec-types", async () => specTypes()),
    virtualModule("built-in-types", async () => builtInTypes()),
    kits(),
    listDownloads(),
    offline(),
  ],
  // The scan does not follow workers, and finding their packages later would reload the page.
  optimizeDeps: {
    entries: [
      "index.html",
      "src/languages/typescript/browser/compiler-worker.ts",
      "src/languages/typescript/browser/instrument-worker.ts",
    ],
  },
  worker: { format: "es" },
  build: {
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    // Every browser that can read our style sheets preloads modules by itself.
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { bundlerTimings: false } },
    license: { fileName: "licences.md" },
  },
});
