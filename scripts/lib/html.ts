export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}

/** Goes after the settings, and before the boot script that reads them and anything that loads. */
export function addToHead(html: string, tags: string): string {
  return html.replace(/<meta name="herodex-demo"[^>]*>/, (lastSetting) => lastSetting + tags);
}
