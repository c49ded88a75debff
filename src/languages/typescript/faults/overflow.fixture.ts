/**
 * A small xUnit whose suite holds a test that runs the suite. Every level prints what it catches, as `printed`, so
 * the overflow comes in the middle of far more lines than are kept.
 */
export function overflowingProgram(printed, place) {
  const others = 'broken("on purpose"), broken("in setUp"), broken("on purpose"), broken("on purpose")';
  return {
    "main.ts": `function run(test) {
      try { test(); } catch (error) { console.log(${printed}); }
    }
    const broken = (why) => () => { throw new Error("broken " + why); };
    const suite = [${place === "first" ? `testSuite, ${others}` : `${others}, testSuite`}];
    function testSuite() {
      for (const test of suite) run(test);
      throw new Error("Expected 4 run, 4 failed, got 5 run, 5 failed");
    }
    run(testSuite);
    console.log("testSuite: 1 run, 1 failed");`,
  };
}
