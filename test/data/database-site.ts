import { formPage } from "../support/index.js";

/** A site whose Run.ashx runs one of these, with the connection "Shop" and a fresh table, and answers in JSON. */
const scenarios = `
import { Database, DbException } from "aspxc/runtime";

const names = async (db: Database) => (await db.Query<{ name: string }>("SELECT name FROM cars ORDER BY id")).map((car) => car.name).join();
const add = "INSERT INTO cars (id, name) VALUES (@id, @name)";
const failure = (work: Promise<unknown>) => work.then(() => "no error", (error) => (error instanceof DbException ? error.message : String(error)));

export const scenarios: Record<string, (db: Database) => Promise<unknown>> = {
  reset: (db) => db.Execute(\`DROP TABLE IF EXISTS cars;
    CREATE TABLE cars (id integer PRIMARY KEY, name text NOT NULL, price numeric(9, 2), sold boolean, built timestamp);
    INSERT INTO cars (id, name, price) VALUES (1, 'Mini', 9000.5), (2, 'Astra', 7000), (3, 'Zoe', NULL)\`),
  names,
  async types(db) {
    const built = new Date(2024, 2, 5, 14, 7, 9, 120);
    await db.Execute("UPDATE cars SET sold = @Sold, built = @built WHERE id = @id", { "@sold": true, built, ID: 1, unused: 0 });
    const car = (await db.QuerySingle("SELECT price, sold, built FROM cars WHERE id = 1"))!;
    const big = await db.Scalar("SELECT 9007199254740993");
    return [car.price, car.sold, car.built instanceof Date && +car.built === +built, await db.Scalar("SELECT count(*) FROM cars"), typeof big + big];
  },
  async text(db) {
    const name = "'); DROP TABLE cars; -- @id é😀";
    await db.Execute(add, { id: 4, name });
    const row = await db.QuerySingle("SELECT name, '@a;' AS quoted /* @b; */ FROM cars WHERE id=@id -- @c", { id: 4 });
    return [row!.name === name, row!.quoted];
  },
  optional: (db) => Promise.all([null, 2].map((id) => db.Scalar("SELECT count(*) FROM cars WHERE @id IS NULL OR id = @id", { id }))),
  batch: (db) => db.Run("DELETE FROM cars WHERE id > @id; SELECT id, id FROM cars; SELECT name FROM cars WHERE id = 9;", { id: 1 }),
  errors: async (db) => [await failure(db.Query("SELECT @missing")), await failure(db.Execute(add, { id: 1, name: "Twin" }))],
  async transactions(db) {
    await db.Transaction((tx) => tx.Execute(add, { id: 4, name: "Kept" }));
    await failure(db.Transaction(async () => {
      await db.Execute(add, { id: 5, name: "Lost" });
      throw new Error("stop");
    }));
    const tx = await db.BeginTransaction();
    await tx.Execute(add, { id: 6, name: "Undone" });
    const outside = db.Execute(add, { id: 7, name: "Apart" });
    await tx.Rollback();
    await outside;
    return [await names(db), await failure(tx.Commit())];
  },
  increment: (db) => db.Transaction(async () => {
    const price = await db.Scalar<number>("SELECT price FROM cars WHERE id = 2");
    await new Promise((resolve) => setImmediate(resolve));
    return db.Execute("UPDATE cars SET price = @price WHERE id = 2", { price: price! + 1 });
  }),
  price: (db) => db.Scalar("SELECT price FROM cars WHERE id = 2"),
  trigger: (db) => db.Execute(\`CREATE TRIGGER shout AFTER INSERT ON cars BEGIN
    UPDATE cars SET name = CASE WHEN id = new.id THEN upper(name) ELSE name END; END; \${add}\`, { id: 4, name: "loud" }),
  crash: (db) => db.Transaction(async () => {
    // A small cache makes SQLite write to the file before the commit.
    await db.Execute("PRAGMA cache_size = 2; UPDATE cars SET name = hex(randomblob(200000))");
    process.kill(process.pid, "SIGKILL");
  }),
  async procedures(db) {
    await db.Execute(\`CREATE OR REPLACE FUNCTION dearer(least_price numeric) RETURNS TABLE (name text) AS $$
        SELECT name FROM cars WHERE price > least_price; $$ LANGUAGE sql;
      CREATE OR REPLACE PROCEDURE count_cars(extra int, OUT total int) AS $body$
        BEGIN SELECT count(*) + extra INTO total FROM cars; END $body$ LANGUAGE plpgsql\`);
    const { Outputs } = await db.Call("count_cars", { extra: 10 }, { total: "Int32" });
    return [(await db.Call("dearer", { least_price: 8000 })).Tables[0].Rows, Outputs, await failure(db.Call("dearer(1); --"))];
  },
  // None of these could connect to anything, even if its driver were there.
  mistakes: () => Promise.all(
    [["Nowhere"], ["Host=none;Port=none"], ["Database=none"], ["Server=.;Integrated Security=True"], ["a=b", "System.Data.OleDb"], ["Data Source=none.db;FailIfMissing=True"]]
      .map(([text, provider]) => failure((async () => Database.Open(text, provider).Scalar("SELECT 1"))())),
  ),
};`;

const handler = `<%@ WebHandler Language="TypeScript" Class="Run" %>
import { Database, type HttpContext, type IHttpHandler } from "aspxc/runtime";
import { scenarios } from "./App_Code/scenarios.js";

export class Run implements IHttpHandler {
  readonly IsReusable = false;
  async ProcessRequest(context: HttpContext): Promise<void> {
    context.Response.Write(JSON.stringify(await scenarios[context.Request.QueryString.Get("do")!](Database.Open("Shop"))));
  }
}`;

const cars = formPage(
  `<asp:SqlDataSource ID="Cars" runat="server" ConnectionString="<%$ ConnectionStrings:Shop %>"
     SelectCommand="SELECT id, name, price FROM cars WHERE id >= @from ORDER BY id" FilterExpression="name LIKE '{0}%'"
     InsertCommand="INSERT INTO cars (id, name, price) VALUES (@id, @name, @price)" OnInserting="Inserting" OnInserted="Inserted"
     UpdateCommand="UPDATE cars SET name = @name WHERE id = @old_id AND name = @old_name"
     ConflictDetection="CompareAllValues" OldValuesParameterFormatString="old_{0}">
     <SelectParameters><asp:QueryStringParameter Name="from" QueryStringField="from" Type="Int32" /></SelectParameters>
     <FilterParameters><asp:ControlParameter ControlID="Initial" /></FilterParameters>
     <InsertParameters>
       <asp:Parameter Name="id" /><asp:ControlParameter Name="name" ControlID="Name" />
       <asp:Parameter Name="price" Type="Decimal" DefaultValue="1.5" />
     </InsertParameters>
   </asp:SqlDataSource>
   <p id="list"><asp:Repeater runat="server" DataSourceID="Cars"><ItemTemplate><%#: Eval("Name") %>:<%# Eval("Price", "{0:C}") %>;</ItemTemplate></asp:Repeater></p>
   <asp:TextBox ID="Initial" runat="server" /><asp:TextBox ID="Name" runat="server" /><asp:Label ID="Log" runat="server" />
   <asp:Button ID="Add" runat="server" OnClick="Add_Click" /><asp:Button ID="Rename" runat="server" OnClick="Rename_Click" />
   <asp:Button ID="Sort" runat="server" OnClick="Sort_Click" /><asp:Button ID="Again" runat="server" />`,
  `Add_Click() { this.Cars.Insert(); }
   Inserting(sender: unknown, e: SqlDataSourceCommandEventArgs) { e.Command.Parameters.Get("@id").Value = 4; }
   Inserted(sender: unknown, e: SqlDataSourceStatusEventArgs) {
     this.Log.Text = e.Exception ? "refused" : "added " + e.AffectedRows;
     e.ExceptionHandled = true;
   }
   async Rename_Click() {
     const fields = (values: object) => new OrderedDictionary(Object.entries(values));
     this.Log.Text = "renamed " + await this.Cars.GetView("").Update(fields({ id: 1 }), fields({ name: this.Name.Text }), fields({ name: "Mini" }));
   }
   async Sort_Click() {
     this.Log.Text = (await this.Cars.Select(new DataSourceSelectArguments(this.Name.Text)))!.map((car) => car.id).join();
   }`,
);

const grid = formPage(
  `<asp:GridView ID="Grid" runat="server" DataSourceID="Cars" DataKeyNames="Id" AutoGenerateColumns="false" AllowPaging="true" PageSize="2" AllowSorting="true">
     <Columns>
       <asp:CommandField ShowEditButton="true" ShowDeleteButton="true" />
       <asp:BoundField DataField="Name" HeaderText="Name" SortExpression="Name" />
       <asp:BoundField DataField="Built" DataFormatString="{0:d}" ApplyFormatInEditMode="true" />
       <asp:CheckBoxField DataField="Sold" />
     </Columns>
   </asp:GridView>
   <asp:SqlDataSource ID="Cars" runat="server" ConnectionString="<%$ ConnectionStrings:Shop %>" ProviderName="<%$ ConnectionStrings:Shop.ProviderName %>"
     SelectCommand="SELECT * FROM cars ORDER BY id" DeleteCommand="DELETE FROM cars WHERE id = @Id"
     UpdateCommand="UPDATE cars SET name = @Name, built = @Built, sold = @Sold WHERE id = @Id">
     <UpdateParameters><asp:Parameter Name="Built" Type="DateTime" /><asp:Parameter Name="Id" Type="Int32" /></UpdateParameters>
   </asp:SqlDataSource>`,
  "",
  `Culture="de-DE"`,
);

const procedures = formPage(
  `<asp:SqlDataSource ID="Cars" runat="server" ConnectionString="Shop" OnUpdated="Updated"
     SelectCommand="dearer" SelectCommandType="StoredProcedure" UpdateCommand="count_cars" UpdateCommandType="StoredProcedure">
     <SelectParameters><asp:Parameter Name="least_price" Type="Decimal" DefaultValue="8000" /></SelectParameters>
     <UpdateParameters><asp:Parameter Name="extra" DefaultValue="5" /><asp:Parameter Name="total" Direction="Output" Type="Int32" /></UpdateParameters>
   </asp:SqlDataSource><asp:Label ID="Log" runat="server" />`,
  `async Page_Load() {
     await this.Cars.Update();
     this.Log.Text += (await this.Cars.Select())![0].name;
   }
   Updated(sender: unknown, e: SqlDataSourceStatusEventArgs) { this.Log.Text = e.Command.Parameters.Get("@total").Value + " "; }`,
);

export function databaseSite(connectionString: string, providerName: string) {
  return {
    "Web.config": `<configuration><connectionStrings>
      <add name="Shop" connectionString="${connectionString}" providerName="${providerName}" />
    </connectionStrings></configuration>`,
    "App_Code/scenarios.ts": scenarios,
    "Run.ashx": handler,
    "Cars.aspx": cars,
    "Grid.aspx": grid,
    "Procedures.aspx": procedures,
  };
}
