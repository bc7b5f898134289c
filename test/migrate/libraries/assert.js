import assert from "node:assert";

const checks = [
  () => assert(false, "The visible value is false"),
  () => assert.ok(0, "The visible count is zero"),
  () => assert.equal("A kept text here", process.title, "The visible title differs"),
  () => assert.fail("This visible step failed"),
];
for (const check of checks) {
  try {
    check();
  } catch (error) {
    console.log(error.message, error.actual);
  }
}
