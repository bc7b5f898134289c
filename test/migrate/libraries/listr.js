import Listr from "listr";
import { Listr as Listr2 } from "listr2";

const tasks = () => [
  { title: "Build the visible files", task: (context, task) => task.skip("No visible change") },
  {
    title: "Send the visible files",
    task(context, task) {
      task.output = "Half of the visible files";
      context.state = "a kept state here";
    },
  },
];
console.log((await new Listr(tasks(), { renderer: "verbose", dateFormat: false }).run()).state);
console.log((await new Listr2(tasks(), { renderer: "verbose" }).run()).state);
