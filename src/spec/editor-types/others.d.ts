declare module "node:test" {
  export * from "greenbar-spec/node-test";
  export { default } from "greenbar-spec/node-test";
}

declare module "jest";
declare module "jest-each";
declare module "chai/register-should";
declare module "chai/register-should.js";
