import winston from "winston";

const logger = winston.createLogger({
  format: winston.format.printf(
    ({ level, message }) => `${level === "info" ? "kept" : ""} ${message}`,
  ),
  transports: [new winston.transports.Console()],
});
logger.log("info", "The visible start");
logger.info("A visible file, %s", "kept");
logger.log({ level: "info", message: "The visible end" });
