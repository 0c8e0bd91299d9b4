<%@ Page Title="Tasks" MasterPageFile="~/Site.master" CodeFile="Default.aspx.ts" Inherits="TasksPage" %>

<asp:Content ContentPlaceHolderID="Main" runat="server">
  <h1>Tasks</h1>
  <p class="lead"><asp:Label ID="Status" runat="server" /></p>

  <asp:Panel CssClass="add" DefaultButton="Add" runat="server">
    <asp:TextBox ID="NewTask" placeholder="What needs doing?" aria-label="New task" runat="server" />
    <asp:Button ID="Add" Text="Add" OnClick="Add_Click" runat="server" />
  </asp:Panel>

  <ul class="tasks">
    <asp:Repeater ID="TaskList" ItemType="Task" OnItemCommand="TaskList_ItemCommand" runat="server">
      <ItemTemplate>
        <li class="<%# Item.done ? "done" : "open" %>">
          <span><%#: Item.title %></span>
          <asp:LinkButton Text='<%# Item.done ? "Undo" : "Done" %>' runat="server" />
        </li>
      </ItemTemplate>
    </asp:Repeater>
  </ul>
</asp:Content>
