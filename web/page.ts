/** As long as `src/api/client.rs` waits for a byte. */
export const PATIENCE_MS = 20_000;

export function setting(name: string): string {
  return document.querySelector<HTMLMetaElement>(`meta[name=herodex-${name}]`)?.content.trim() ?? "";
}

export function stored(key: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(localStorage.getItem(key) ?? "") as object) };
  } catch {
    return {};
  }
}

export const wasmStarted = new Promise<void>((resolve) => addEventListener("TrunkApplicationStarted", () => resolve()));
