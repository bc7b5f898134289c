import { Box, renderToString, Text } from "ink";
import React from "react";

const Line = ({ value }) => <Text>A kept {value} value</Text>;
const count = process.argv.length;
const values = [<Text key="a">1</Text>, undefined, false, null, ["a", "b"]];

console.log(
  renderToString(
    <Box flexDirection="column">
      <Text bold>&nbsp;The visible title</Text>
      <Text>Two visible lines with {count} &amp; more&nbsp;</Text>
      <Text>The visible sum: {values[0]}</Text>
      {values.map((value, index) => (
        <Line key={index} value={value} />
      ))}
    </Box>,
  ),
);
