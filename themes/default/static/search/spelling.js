// How far a mistyped word is from the one that was meant.

/**
 * The slips between two words, with a swap of neighbours as one; `most + 1` if there are more than `most`.
 * With `start`, the second word may go on after the first has ended.
 * @param {string} typed
 * @param {string} meant
 * @param {number} most
 * @returns {number}
 */
export function slips(typed, meant, most, start = false, i = 0, j = 0) {
  if (!start && Math.abs(typed.length - i - (meant.length - j)) > most) return most + 1;
  let same = 0;
  while (i + same < typed.length && typed[i + same] === meant[j + same]) same++;
  const [a, b] = [i + same, j + same];
  if (a >= typed.length) return start ? 0 : Math.min(most + 1, Math.abs(meant.length - b));
  if (most === 0) return 1;
  const swapped = typed[a] === meant[b + 1] && typed[a + 1] === meant[b] && b + 1 < meant.length;
  return (
    1 +
    Math.min(
      slips(typed, meant, most - 1, start, a + 1, b),
      b < meant.length ? slips(typed, meant, most - 1, start, a, b + 1) : most,
      b < meant.length ? slips(typed, meant, most - 1, start, a + 1, b + 1) : most,
      swapped ? slips(typed, meant, most - 1, start, a + 2, b + 2) : most,
    )
  );
}

/**
 * How many slips a word of this length may have and still be recognised.
 * @param {string} word
 */
export function tolerance(word) {
  return word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
}
