import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/** The service worker, which keeps one whole version of the site. `src/app/shell/offline.ts` registers it. */
export function offline(): Plugin[] {
  return VitePWA({
    registerType: "prompt",
    injectRegister: false,
    manifest: {
      name: "Greenbar",
      short_name: "Greenbar",
      theme_color: "#15803d",
      icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
    },
    workbox: {
      globPatterns: ["index.html", "assets/*", "course/*", "chapters/*.md"],
      maximumFileSizeToCacheInBytes: 32 * 1024 * 1024,
      // Only the page itself is ours to answer for. Other pages may share the folder.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      // A host may add chapters, and list them, with no new build.
      runtimeCaching: [
        {
          urlPattern: /\/chapters\/[^/]+\.(md|json)$/,
          handler: "NetworkFirst",
          options: { cacheName: "greenbar-own-chapters", networkTimeoutSeconds: 3 },
        },
      ],
    },
  });
}
