// Runs the query given as an argument in DuckDB, and prints its rows as JSON.
import { DuckDBInstance } from "@duckdb/node-api";

const options = { autoinstall_known_extensions: "false", autoload_known_extensions: "false" };
const connection = await (await DuckDBInstance.create(":memory:", options)).connect();
const result = await connection.runAndReadAll(process.argv[2]);
console.log(JSON.stringify(result.getRowObjectsJson()));
