// All that the fake clock needs of Node's `util`: the key under which a timer offers a version that gives a promise.
export const promisify = { custom: Symbol.for("nodejs.util.promisify.custom") };
