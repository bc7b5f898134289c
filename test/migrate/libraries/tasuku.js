import task from "tasuku";

const { result } = await task("Build the visible files", async ({ setStatus, setOutput }) => {
  setStatus("a visible status");
  setOutput("Two visible files");
  return "a kept result here";
});
await new Promise((done) => setTimeout(done, 100));
process.on("exit", () => console.log(JSON.stringify({ result })));
