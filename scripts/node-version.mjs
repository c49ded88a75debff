// `scripts/install.mjs` uses this before any package is installed, so it reads the range by itself.

/**
 * Whether a version of Node is in a range such as `^20.19.0 || >=24.0.0`. It knows only those two forms, with no patch.
 * @param {string} version
 * @param {string} range
 */
export function isInRange(version, range) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return range.split(" || ").some((part) => {
    const [, sign, leastMajor, leastMinor] = /^(\^|>=)(\d+)\.(\d+)\.0$/.exec(part) ?? [];
    if (major === Number(leastMajor)) return minor >= Number(leastMinor);
    return sign === ">=" && major > Number(leastMajor);
  });
}
