export { SqlDataAdapter } from "./adapter.js";
export { CommandBehavior, CommandType, SqlCommand } from "./command.js";
export { ConnectionState, SqlConnection, SqlTransaction } from "./connection.js";
export { DataColumn } from "./data-column.js";
export { DataRow, DataRowView } from "./data-row.js";
export { DataSet } from "./data-set.js";
export { DataTable, DataView } from "./data-table.js";
export { ParameterDirection, SqlDbType, SqlParameter } from "./parameters.js";
export { SqlDataReader } from "./reader.js";
