// Tells the listener what chai's assertions throw to the user's code, and which errors they accept.
// Matchers call one another and catch each other's failures, so only the outermost call of each assertion is told of.
import { Assertion, util } from "chai";
import { warnOfUncalled, warnOfUndefinedClass } from "../../suspect-arguments.ts";
import { host } from "./host.ts";
import { noteFinish } from "./unfinished.ts";

type Callable = (...args: never[]) => unknown;

/** Properties that only lead on to a check. Any other, such as `.true`, is a check itself. */
const LINKS = `to be been is and has have with that which at of same but does still also
  not deep nested own ordered any all itself constructor _obj __methods`.split(/\s+/);
const THROW_MATCHER = /^(throws?|Throw|toThrow(Error)?)$/;

/** How many matchers are running, one inside another. */
let depth = 0;
const told = new WeakSet<Error>();

/** Call it once. It covers the matchers that chai has, and those that are added later. */
export function watchMatchers(): void {
  for (const name of Object.getOwnPropertyNames(Assertion.prototype)) if (!LINKS.includes(name)) watchMember(name);
  const events: EventTarget = Reflect.get(util, "events");
  for (const type of ["addMethod", "addProperty", "addChainableMethod"]) {
    events.addEventListener(type, (event) => watchMember(Reflect.get(event, "name")));
  }
}

/** For a function such as `assert.fail`, which throws without the help of a matcher. */
export function watchFunction<F extends Callable>(check: F): F {
  return new Proxy(check, { apply: (_, self, args) => asCheck(() => Reflect.apply(check, self, args)) });
}

const watched = new WeakSet<Callable>();

function watchMember(name: string): void {
  const { prototype } = Assertion;
  const chainable = Reflect.get(prototype, "__methods")[name];
  const { get, value } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
  if (typeof value === "function") Reflect.set(prototype, name, watchMatcher(name, value));
  else if (chainable) chainable.method = watchMatcher(name, chainable.method);
  else if (get) {
    const isLater = name === "resolves" || name === "rejects";
    Object.defineProperty(prototype, name, { get: isLater ? watchLater(get) : watchMatcher(name, get) });
  }
}

/** A proxy keeps chai's own errors for slips such as `.equal.true`. */
function watchMatcher<F extends Callable>(name: string, matcher: F): F {
  if (watched.has(matcher)) return matcher;
  const isAboutThrowing = THROW_MATCHER.test(name);
  const proxy = new Proxy(matcher, {
    apply(_, assertion: object, args: unknown[]) {
      noteFinish(assertion);
      if (depth > 0) return Reflect.apply(matcher, assertion, args);
      const { object: actual, negate, promise } = Reflect.get(assertion, "__flags");
      let accepted = promise === "rejects" ? [actual] : [];
      if (isAboutThrowing && typeof actual === "function") {
        const block = watchBlock(actual, (thrown) => (accepted = [thrown]));
        util.flag(assertion, "object", block);
      }
      const result = asCheck(() => Reflect.apply(matcher, assertion, args));
      for (const thrown of accepted) host.listener()?.caught(thrown, negate ? undefined : (args[0] ?? args[1]));
      // chai's `assert.throws` passes on two arguments, however many it was given.
      if (isAboutThrowing && !negate && args.length === 1) warnOfUndefinedClass(args[0], host.listener());
      if (name === "assert") warnOfUncalled(args[0], host.listener());
      else if (negate ? name === "toBeFalsy" : name === "toBeTruthy" || name === "ok") {
        warnOfUncalled(actual, host.listener());
      }
      return result;
    },
  });
  watched.add(proxy);
  return proxy;
}

function asCheck(check: () => unknown): unknown {
  depth++;
  try {
    const result = check();
    // A matcher from `expect.extend` may be async.
    return depth === 1 && result instanceof Promise ? result.catch(tellAndThrow) : result;
  } catch (failure) {
    if (depth === 1) tellAndThrow(failure);
    throw failure;
  } finally {
    depth--;
  }
}

function tellAndThrow(failure: unknown): never {
  if (failure instanceof Error && !told.has(failure)) {
    told.add(failure);
    host.failed(failure);
  }
  throw failure;
}

/** The function given to `toThrow` is the user's code again, so an assertion inside it is an outermost one. */
function watchBlock(block: Callable, onThrow: (thrown: unknown) => void): Callable {
  return new Proxy(block, {
    apply(_, self, args) {
      const outer = depth;
      depth = 0;
      try {
        return Reflect.apply(block, self, args);
      } catch (thrown) {
        onThrow(thrown);
        throw thrown;
      } finally {
        depth = outer;
      }
    },
  });
}

/** `.resolves` and `.rejects` call their matcher later, or fail without it if the promise settles the other way. */
function watchLater(getChain: () => object): () => object {
  return function (this: object) {
    const chain = getChain.call(this);
    const proxy: object = new Proxy(chain, {
      get: (_, key) => {
        const member = Reflect.get(chain, key);
        if (typeof member !== "function") return member === chain ? proxy : member;
        return (...args: unknown[]) => {
          noteFinish(this);
          return watchOutcome(member(...args));
        };
      },
    });
    return proxy;
  };
}

/** Listens only once the user's code does. To listen sooner would hide the failure of one that is never awaited. */
function watchOutcome(outcome: PromiseLike<unknown>): object {
  const heard = (): Promise<unknown> => outcome.then(undefined, tellAndThrow) as Promise<unknown>;
  if (outcome instanceof Promise) return heard();
  const later = (method: "then" | "catch" | "finally") => [
    method,
    (...args: unknown[]) => Reflect.apply(Promise.prototype[method], heard(), args),
  ];
  return { ...outcome, ...Object.fromEntries([later("then"), later("catch"), later("finally")]) };
}
