/** scripts/test-thorough.js sets this, for what would make `npm test` slow and is of a kind that it has already. */
export const IS_THOROUGH = Boolean(process.env.MAINWIRE_TEST_THOROUGH);

/** How many random cases to try. The seed is the same, so `npm test` tries the first third. */
export const casesOf = all => (IS_THOROUGH ? all : Math.ceil(all / 3));
