import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";

/** The most that the largest QR code holds. */
export const QR_CHARACTERS = 2953;

/** Always black on white, which is what scanners expect. A click makes it fill the screen. */
export function QrCode({ text }: { text: string }): JSX.Element {
  const isLarge = useSignal(false);
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { ecc: "L", border: 4 });
    return {
      size,
      path: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [text]);
  return (
    <button
      type="button"
      class="qr-code"
      title={isLarge.value ? "Make it small" : "Fill the screen"}
      aria-pressed={isLarge.value}
      onClick={() => (isLarge.value = !isLarge.value)}
    >
      <svg role="img" aria-label="QR code" viewBox={`0 0 ${size} ${size}`} shape-rendering="crispEdges">
        <path d={path} />
      </svg>
    </button>
  );
}
