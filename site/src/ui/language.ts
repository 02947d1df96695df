// Under a POSIX locale, browsers report a language such as "C". uPlot throws on that as it loads, and takes the page along.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: "en" });
}
