/** What the user typed, kept in the browser. Every key names its format's version. */

/** With "both", a tab's own copy comes first, so that two tabs do not swap their work. */
const PLACES = {
  tab: ["sessionStorage"],
  browser: ["localStorage"],
  both: ["sessionStorage", "localStorage"],
} as const;

export function kept(key: string, life: keyof typeof PLACES) {
  const places = PLACES[life];
  return {
    read(): string | null {
      try {
        return places.map((place) => window[place].getItem(key)).find((value) => value !== null) ?? null;
      } catch {
        return null;
      }
    },
    write(value: string | null): void {
      for (const place of places) {
        try {
          // Removed first, so that a value too large to store does not leave an older one to come back.
          window[place].removeItem(key);
          if (value !== null) window[place].setItem(key, value);
        } catch {
          // Storage is full or switched off. The work still stands in the page.
        }
      }
    },
  };
}

/** The fragment that this page had last. The theme's template looks for this key before the first paint. */
export const keptAddress = kept(`uuic-address-1 ${location.pathname}`, "both");
