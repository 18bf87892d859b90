/** A frame on another site may be denied storage. Its choices then last as long as the page. */
function storage() {
  try {
    return localStorage;
  } catch {
    const values = new Map();
    return { getItem: (/** @type {string} */ key) => values.get(key) ?? null, setItem: values.set.bind(values) };
  }
}

/** @type {Pick<Storage, "getItem" | "setItem">} The person's theme, colour scheme and name. */
export const preferences = storage();
