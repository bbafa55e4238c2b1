// Runs before the first paint, so that a page never flashes in the colours that the reader did not choose.
// Every language loads the copy at the top of the site, whose path is part of the key.
try {
  const root = new URL("..", /** @type {HTMLScriptElement} */ (document.currentScript).src).pathname;
  document.documentElement.dataset.scheme =
    JSON.parse(localStorage.getItem(`tomewright:v1:preferences:${root}`) ?? "{}").scheme ?? "auto";
} catch {
  // Without storage, the system's preference stands.
}
