// The entry of the type checker's worker. It is Monaco's own, with our subclass in place of its class.

import { initialize } from "monaco-editor/internal/common/initialize";
import { ActionWorker } from "./service/action-worker.ts";

// Monaco's first message only wakes the worker. The second has the settings.
self.onmessage = () => initialize((context, settings) => new ActionWorker(context, settings));
