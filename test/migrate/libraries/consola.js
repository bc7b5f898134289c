import { consola } from "consola";

consola.start("The visible start");
consola.withTag("kept").warn("A visible warning");
consola.box("The visible end");
