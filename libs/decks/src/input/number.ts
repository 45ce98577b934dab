const DASHES = /[\u2010-\u2015\u2212]/g;
/** D marks an exponent in Fortran, the language of PennDOT's programs. */
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

const DECIMAL = /^-?\d{1,20}(\.\d*)?$/;

/** Reads a number as people write it: `.5`, `5.`, `+5`, `1.5E3`, or with a typographic minus. */
export function parseNumber(text: string): number | undefined {
  // Adding zero turns -0 into 0.
  if (DECIMAL.test(text)) return Number(text) + 0;
  const plain = text.replace(DASHES, '-');
  if (!NUMBER.test(plain)) return undefined;
  const value = Number(plain.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Names the letter that was typed for a digit, if that is all that keeps the text from being a number. */
export function letterForDigit(text: string): string | undefined {
  if (!/\d/.test(text) && !/^o$/i.test(text)) return undefined;
  if (parseNumber(text.replace(/o/gi, '0')) !== undefined) return 'The letter O stands where a zero (0) belongs.';
  if (parseNumber(text.replace(/[lI]/g, '1')) !== undefined && !/^l/.test(text)) {
    return 'A letter stands where the digit 1 belongs.';
  }
  return undefined;
}
