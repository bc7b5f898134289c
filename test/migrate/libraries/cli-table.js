import Table from "cli-table3";

const table = new Table({ head: ["The visible name", "Its visible size"] });
table.push(["A visible file", { content: "Not visible yet", hAlign: "right" }]);
console.log(table.toString());
